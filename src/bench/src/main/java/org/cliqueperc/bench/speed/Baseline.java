package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Timing;

/** An outside program that finds every k of an edge file and says {@code seconds=1.23} on its standard error. */
record Baseline(String program) {
    private static final Pattern SECONDS = Pattern.compile("seconds=(\\d+(\\.\\d+)?)");

    /** For reading the file, which is off its clock. */
    private static final double SECONDS_TO_READ = 60;

    Timing<Double> once(Path graph, double cap) {
        Subprocess run = Subprocess.run(List.of(program, graph.toString()), List.of(), cap + SECONDS_TO_READ);
        if (run.capped()) {
            return Timing.stopped(Timing.Outcome.CAPPED, cap);
        }
        Matcher said = SECONDS.matcher(run.errors());
        if (run.status() != 0 || !said.find()) {
            throw new BenchmarkException(program + " must end with status 0 and print seconds=N on its standard error."
                    + " It ended with " + run.status() + " and printed: " + run.errors());
        }
        double seconds = Double.parseDouble(said.group(1));
        return new Timing<>(Timing.Outcome.FINISHED, seconds, 0, seconds, 1, true);
    }
}
