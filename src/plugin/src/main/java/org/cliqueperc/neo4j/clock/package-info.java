/** Times as users store them, and the windows that divide them. */
@NullMarked
package org.cliqueperc.neo4j.clock;

import org.jspecify.annotations.NullMarked;
