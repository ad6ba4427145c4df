/** From stored format 1 to the current one. */
@NullMarked
package org.cliqueperc.neo4j.result.upgrade;

import org.jspecify.annotations.NullMarked;
