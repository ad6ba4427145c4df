package org.cliqueperc.bench.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Times rivals in turns, so that a machine whose speed drifts slows all alike. */
public final class Race {
    private Race() {}

    /** The median run of each. No round starts after the given seconds, and a rival that did not finish drops out. */
    public static List<Timing<?>> medians(int rounds, double seconds, List<Supplier<Timing<?>>> rivals) {
        List<List<Timing<?>>> runs = Stream.<List<Timing<?>>>generate(ArrayList::new)
                .limit(rivals.size())
                .toList();
        long end = System.nanoTime() + (long) (seconds * 1e9);
        for (int round = 0; round < rounds && (round == 0 || System.nanoTime() < end); round++) {
            for (int rival = 0; rival < rivals.size(); rival++) {
                if (runs.get(rival).stream().allMatch(Timing::finished)) {
                    runs.get(rival).add(rivals.get(rival).get());
                }
            }
        }
        return runs.stream().<Timing<?>>map(Race::median).toList();
    }

    private static Timing<?> median(List<Timing<?>> runs) {
        runs.sort(Comparator.comparingDouble(Timing::seconds));
        Timing<?> median = runs.get(runs.size() / 2);
        return new Timing<>(
                median.outcome(), median.seconds(), median.peakBytes(), median.result(), runs.size(), median.checked());
    }
}
