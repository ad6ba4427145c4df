package org.cliqueperc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Timed edges, and the graph of each window straight from the definition. */
public record EventStream(List<Timed> events) {
    /** The end is exclusive; null if it has not ended. */
    public record Timed(int source, int target, double weight, int time, Integer end) {}

    /** Groups that meet again and again as they drift, with silent stretches between. */
    public static EventStream random(int vertices, int span, Random random) {
        List<Timed> events = new ArrayList<>();
        List<int[]> groups = Stream.generate(() -> random.ints(0, vertices)
                        .distinct()
                        .limit(3 + random.nextInt(4))
                        .toArray())
                .limit(6)
                .toList();
        for (int time = 0; time < span; time += random.nextInt(12) == 0 ? 9 : 1) {
            int[] group = groups.get(random.nextInt(groups.size()));
            group[random.nextInt(group.length)] = random.nextInt(vertices);
            Integer end = random.nextInt(30) == 0 ? null : time + 1 + random.nextInt(9);
            for (TestGraph.Edge edge : new TestGraph()
                    .blob(Arrays.stream(group).distinct().toArray(), 0.95, random)
                    .edges()) {
                events.add(new Timed(edge.source(), edge.target(), (double) Math.round(edge.weight() * 10), time, end));
            }
        }
        return new EventStream(events);
    }

    /** Pairs count if their weights, either way, add up to the least sum, and if they are mutual where that is asked. */
    public List<TestGraph> windows(
            int from, int to, int window, int step, boolean lasting, double leastSum, boolean mutual) {
        return IntStream.iterate(from, start -> start <= to, start -> start + step)
                .mapToObj(start -> {
                    List<Timed> present = events.stream()
                            .filter(event -> event.time < start + window
                                    && (lasting ? event.end == null || event.end > start : event.time >= start))
                            .toList();
                    TestGraph graph = new TestGraph();
                    for (Timed event : present) {
                        List<Timed> pair = present.stream()
                                .filter(other -> (other.source == event.source && other.target == event.target)
                                        || (other.source == event.target && other.target == event.source))
                                .toList();
                        if (pair.stream().mapToDouble(Timed::weight).sum() >= leastSum
                                && (!mutual || pair.stream().anyMatch(other -> other.source == event.target))) {
                            graph.edge(event.source, event.target, 1);
                        }
                    }
                    return graph;
                })
                .toList();
    }
}
