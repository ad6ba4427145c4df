/** The columns that the procedures return. */
@NullMarked
package org.cliqueperc.neo4j.row;

import org.jspecify.annotations.NullMarked;
