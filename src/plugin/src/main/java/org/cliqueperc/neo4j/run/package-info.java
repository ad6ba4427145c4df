/** The steps that procedures share, from a task to its communities. */
@NullMarked
package org.cliqueperc.neo4j.run;

import org.jspecify.annotations.NullMarked;
