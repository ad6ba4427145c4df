/** What an algorithm needs from its surroundings: workers, cancellation, a memory budget and progress. */
@NullMarked
package org.cliqueperc.job;

import org.jspecify.annotations.NullMarked;
