package org.cliqueperc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tracking straight from its definition, by whole k-cliques. It shares no code with the engine. */
public final class TrackOracle {
    /** One community of one window, with its columns. */
    public static final class State {
        public int window;
        public int communityId;
        public int trackId = -1;
        public int age;
        public String event = "birth";
        public String fate;
        public final List<Integer> predecessors = new ArrayList<>();
        public List<Integer> members;
        private Set<List<Integer>> cliques;
        private State next;

        @Override
        public String toString() {
            return row(window, communityId, trackId, age, event, fate, predecessors, members);
        }
    }

    public final List<State> states = new ArrayList<>();

    /** How many communities lay, by their nodes, inside several joint ones. */
    public int ambiguous;

    private final int k;
    private final boolean directed;
    private int trackCount;

    /** Each graph has the pairs that count in its window. */
    public TrackOracle(List<TestGraph> windows, int k, boolean directed, int minSize) {
        this.k = k;
        this.directed = directed;
        List<State> before = List.of();
        for (int window = 0; window < windows.size(); window++) {
            List<State> now = statesOf(windows.get(window), window, minSize);
            if (window > 0) {
                TestGraph union = new TestGraph();
                Stream.of(windows.get(window - 1), windows.get(window))
                        .flatMap(graph -> graph.edges().stream())
                        .forEach(edge -> union.edge(edge.source(), edge.target(), 1));
                connect(before, now, communities(union));
            }
            now.stream().filter(state -> state.trackId < 0).forEach(state -> state.trackId = trackCount++);
            states.addAll(now);
            before = now;
        }
    }

    public static String row(Object... columns) {
        return Arrays.toString(columns);
    }

    public List<String> rows() {
        return states.stream().map(State::toString).toList();
    }

    /** Two communities with the same nodes have no order by the definition. */
    public boolean hasTwins() {
        return states.stream()
                        .map(state -> List.of(state.window, state.members))
                        .distinct()
                        .count()
                < states.size();
    }

    /** For each track: its first window, lifetime, mean size and stationarity, the last two in millionths. */
    public List<String> summaries() {
        return IntStream.range(0, trackCount)
                .mapToObj(track -> {
                    List<State> own = states.stream()
                            .filter(state -> state.trackId == track)
                            .toList();
                    double overlaps = own.stream()
                            .filter(state -> state.next != null)
                            .mapToDouble(state -> jaccard(state, state.next))
                            .sum();
                    return summary(
                            own.get(0).window,
                            own.size(),
                            own.stream()
                                    .mapToInt(state -> state.members.size())
                                    .average()
                                    .orElseThrow(),
                            own.size() == 1 ? null : overlaps / (own.size() - 1));
                })
                .toList();
    }

    public static String summary(long firstWindow, long lifetime, double meanSize, Double stationarity) {
        return row(
                firstWindow,
                lifetime,
                Math.round(meanSize * 1e6),
                stationarity == null ? null : Math.round(stationarity * 1e6));
    }

    private List<Oracle.Community> communities(TestGraph graph) {
        Oracle oracle = new Oracle(graph);
        return oracle.communities(k, clique -> !directed || oracle.isDirected(clique), face -> true);
    }

    private List<State> statesOf(TestGraph graph, int window, int minSize) {
        List<State> found = new ArrayList<>();
        communities(graph).stream()
                .filter(community -> community.members().size() >= minSize)
                .sorted(Comparator.comparing(Oracle.Community::members, Oracle.ROW_ORDER))
                .forEach(community -> {
                    State state = new State();
                    state.window = window;
                    state.communityId = found.size();
                    state.members = community.members();
                    state.cliques = community.cliques();
                    found.add(state);
                });
        return found;
    }

    private void connect(List<State> before, List<State> now, List<Oracle.Community> joints) {
        Map<State, Oracle.Community> homes = new HashMap<>();
        Stream.concat(before.stream(), now.stream()).forEach(state -> {
            homes.put(
                    state,
                    joints.stream()
                            .filter(joint -> joint.cliques().containsAll(state.cliques))
                            .findFirst()
                            .orElseThrow());
            ambiguous += joints.stream()
                                    .filter(joint -> joint.members().containsAll(state.members))
                                    .count()
                            > 1
                    ? 1
                    : 0;
        });
        List<List<State>> relatives = new ArrayList<>();
        for (State earlier : before) {
            earlier.fate = "death";
            for (State later : now) {
                if (homes.get(earlier).equals(homes.get(later)) && jaccard(earlier, later) > 0) {
                    relatives.add(List.of(earlier, later));
                    earlier.fate = "merge";
                    later.event = "split";
                    later.predecessors.add(earlier.trackId);
                    Collections.sort(later.predecessors);
                }
            }
        }
        // The sort is stable, so ties stay by earlier and then by later id.
        relatives.sort(Comparator.comparingDouble(pair -> -jaccard(pair.get(0), pair.get(1))));
        for (List<State> pair : relatives) {
            State earlier = pair.get(0);
            State later = pair.get(1);
            if (earlier.next == null && later.trackId < 0) {
                earlier.next = later;
                earlier.fate = "continues";
                later.trackId = earlier.trackId;
                later.age = earlier.age + 1;
                later.event = List.of("contraction", "steady", "growth")
                        .get(1 + Integer.signum(later.members.size() - earlier.members.size()));
            }
        }
    }

    private static double jaccard(State a, State b) {
        long shared = a.members.stream().filter(b.members::contains).count();
        return (double) shared / (a.members.size() + b.members.size() - shared);
    }
}
