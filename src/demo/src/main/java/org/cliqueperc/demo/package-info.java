/** A command that runs the plugin in a temporary Neo4j, on the sample or on an edge list. Not in the plugin jar. */
@NullMarked
package org.cliqueperc.demo;

import org.jspecify.annotations.NullMarked;
