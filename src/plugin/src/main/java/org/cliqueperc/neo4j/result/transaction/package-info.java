/** Changing the database without hanging or running out of memory: turns, locks and batches. */
@NullMarked
package org.cliqueperc.neo4j.result.transaction;

import org.jspecify.annotations.NullMarked;
