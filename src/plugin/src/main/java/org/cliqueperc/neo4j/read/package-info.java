/** From the database to a graph in primitive arrays. */
@NullMarked
package org.cliqueperc.neo4j.read;

import org.jspecify.annotations.NullMarked;
