/** The names and values in a stored result. */
@NullMarked
package org.cliqueperc.neo4j.result.format;

import org.jspecify.annotations.NullMarked;
