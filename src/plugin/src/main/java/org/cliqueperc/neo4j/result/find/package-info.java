/** What the database holds of a result now, found without changing anything. */
@NullMarked
package org.cliqueperc.neo4j.result.find;

import org.jspecify.annotations.NullMarked;
