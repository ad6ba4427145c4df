/**
 * A database without the plugin, through Neo4j's driver. {@link org.cliqueperc.cli.bolt.DatabaseReader} reads a graph,
 * {@link org.cliqueperc.cli.bolt.ResultWriter} stores a new result, and {@link org.cliqueperc.cli.bolt.ResultRemover}
 * removes one. The stored format is that of {@code org.cliqueperc.stored}; matching and rewriting stay with the plugin.
 */
@NullMarked
package org.cliqueperc.cli.bolt;

import org.jspecify.annotations.NullMarked;
