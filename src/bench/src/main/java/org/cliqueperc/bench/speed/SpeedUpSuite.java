package org.cliqueperc.bench.speed;

import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.SuiteContext;

/** Every k of each graph against an earlier release, in time and memory. */
public final class SpeedUpSuite {
    private SpeedUpSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("Every k against an earlier release");
        EarlierJar.ifNamed(bench, earlier -> {
            ReleaseRace.columns(bench.report());
            for (Dataset graph : bench.graphs().all()) {
                ReleaseRace.run(
                                bench,
                                earlier,
                                graph,
                                Engine.EVERY_K,
                                bench.options().cap())
                        .row(bench.report());
            }
        });
    }
}
