/** The procedures and functions. Only this package and those below it import Neo4j. */
@NullMarked
package org.cliqueperc.neo4j;

import org.jspecify.annotations.NullMarked;
