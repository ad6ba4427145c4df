package org.cliqueperc.cli;

import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.read.Network;

/** Gives the demo the command line's own line on what was read and what was left out. */
public final class NetworkSummary {
    private NetworkSummary() {}

    /** It builds the graph to count its pairs, and so may throw {@link org.cliqueperc.JobTooLargeException}. */
    public static String of(Network network, GraphOptions options) {
        PairOptions pairs = new PairOptions();
        pairs.file = options;
        return BuiltGraph.of(InputGraph.of("", network, options.projects()), pairs, false, (phase, percent) -> {})
                .summary();
    }
}
