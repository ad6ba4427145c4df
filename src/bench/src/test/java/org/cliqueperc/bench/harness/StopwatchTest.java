package org.cliqueperc.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StopwatchTest {
    private final List<String> events = new ArrayList<>();

    @Test
    void checksTheFirstRunBeforeItRepeats() {
        Timing<Boolean> timing =
                new Stopwatch(3).time(1, 10, job -> () -> events.add("run"), result -> events.add("check"));

        assertThat(events).startsWith("run", "check", "run").containsOnlyOnce("check");
        assertThat(timing.runs()).isEqualTo(3);
        assertThat(timing.checked()).isTrue();
    }

    @Test
    void stopsAtTheCapAndDoesNotRepeat() {
        Timing<Boolean> timing = new Stopwatch(3)
                .time(
                        1,
                        0.01,
                        job -> () -> {
                            events.add("run");
                            while (true) {
                                job.checkpoint();
                            }
                        },
                        result -> events.add("check"));

        assertThat(events).containsExactly("run");
        assertThat(timing).hasToString("> 10 ms");
        assertThat(timing.over(new Timing<>(Timing.Outcome.FINISHED, 0.002, 0, "", 1, true)))
                .isEqualTo("> 5x");
    }

    @Test
    void reportsAJobThatDoesNotFit() {
        assertThat(Stopwatch.once(1, 10, job -> () -> job.memory().ints(1L << 40)))
                .hasToString("out of memory");
    }
}
