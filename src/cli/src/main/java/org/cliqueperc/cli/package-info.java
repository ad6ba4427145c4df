/** The command line: the engine on a file, without Neo4j. */
@NullMarked
package org.cliqueperc.cli;

import org.jspecify.annotations.NullMarked;
