/** What all suites share: graphs, the stopwatch, the check of results, and the report. */
@NullMarked
package org.cliqueperc.bench.harness;

import org.jspecify.annotations.NullMarked;
