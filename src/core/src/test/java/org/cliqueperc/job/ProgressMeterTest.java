package org.cliqueperc.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressMeterTest {
    private final List<String> reports = new ArrayList<>();
    private long seconds;

    private final ProgressMeter meter = new ProgressMeter(
            new Host() {
                @Override
                public void report(Progress progress) {
                    reports.add(progress.inWords());
                }
            },
            () -> seconds * 1_000_000_000);

    private void work(long steps, long moreSeconds) {
        meter.advance(steps);
        seconds += moreSeconds;
        meter.reportIfChanged();
    }

    @Test
    void timeLeftFollowsThePaceOnceThereIsOne() {
        meter.begin("reading", 0);
        work(5, 5);
        meter.begin("sorting", 100);
        work(1, 0);
        work(0, 0);
        work(9, 10);
        work(0, 10);
        assertThat(reports)
                .containsExactly(
                        "reading",
                        "sorting 0%",
                        "sorting 1%",
                        "sorting 10%, about 1.5 minutes left",
                        "sorting 10%, about 3 minutes left");
    }

    @Test
    void plannedPhasesShareOnePercentage() {
        meter.plan(0, 0.5);
        meter.begin("building", 10);
        work(5, 10);
        work(5, 10);
        meter.begin("between", 10);
        work(10, 0);
        meter.plan(0.5, 1);
        meter.begin("linking", 10);
        work(10, 20);
        meter.begin("after", 10);
        assertThat(reports)
                .containsExactly(
                        "building 0%",
                        "building 25%, about 30 seconds left",
                        "building 50%, about 20 seconds left",
                        "between 50%, about 20 seconds left",
                        "linking 50%, about 20 seconds left",
                        "linking 100%",
                        "after 0%");
    }
}
