package org.cliqueperc.testing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Clique percolation straight from its definitions, slowly. It shares no code with the engine. */
public final class Oracle {
    /** Largest first, then by members. */
    public static final Comparator<List<Integer>> ROW_ORDER = Comparator.<List<Integer>>comparingInt(c -> -c.size())
            .thenComparing((a, b) -> Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new)));

    private final int n;
    private final boolean[][] arc;

    /** The largest weight of each pair. */
    private final double[][] weight;

    public Oracle(TestGraph graph) {
        n = graph.vertexCount();
        arc = new boolean[n][n];
        weight = new double[n][n];
        for (TestGraph.Edge edge : graph.edges()) {
            int a = edge.source();
            int b = edge.target();
            weight[a][b] = adjacent(a, b) ? Math.max(weight[a][b], edge.weight()) : edge.weight();
            weight[b][a] = weight[a][b];
            arc[a][b] = a != b;
        }
    }

    /** The k-cliques of one community. */
    public record Community(Set<List<Integer>> cliques) {
        /** The two ends of each edge of its cliques in turn, in ascending order. */
        public List<Integer> edgeEnds() {
            return cliques.stream()
                    .flatMap(clique -> clique.stream()
                            .flatMap(a -> clique.stream().filter(b -> a < b).map(b -> List.of(a, b))))
                    .distinct()
                    .sorted(ROW_ORDER)
                    .flatMap(List::stream)
                    .toList();
        }

        public List<Integer> members() {
            return cliques.stream().flatMap(List::stream).distinct().sorted().toList();
        }
    }

    public boolean adjacent(int a, int b) {
        return arc[a][b] || arc[b][a];
    }

    public List<List<Integer>> cliques(int size) {
        List<List<Integer>> cliques = List.of(List.of());
        for (int step = 0; step < size; step++) {
            List<List<Integer>> larger = new ArrayList<>();
            for (List<Integer> clique : cliques) {
                for (int next = step == 0 ? 0 : clique.get(step - 1) + 1; next < n; next++) {
                    if (extendsClique(next, clique)) {
                        List<Integer> extended = new ArrayList<>(clique);
                        extended.add(next);
                        larger.add(extended);
                    }
                }
            }
            cliques = larger;
        }
        return cliques;
    }

    public List<List<Integer>> maximalCliques(int minSize) {
        return IntStream.iterate(minSize, size -> size + 1)
                .mapToObj(this::cliques)
                .takeWhile(cliques -> !cliques.isEmpty())
                .flatMap(List::stream)
                .filter(clique -> IntStream.range(0, n).noneMatch(vertex -> extendsClique(vertex, clique)))
                .toList();
    }

    private boolean extendsClique(int vertex, List<Integer> clique) {
        for (int member : clique) {
            if (!adjacent(member, vertex)) {
                return false;
            }
        }
        return true;
    }

    public List<List<Integer>> members(int k) {
        return members(communities(k, clique -> true, face -> true));
    }

    public static List<List<Integer>> members(List<Community> communities) {
        return communities.stream().map(Community::members).sorted(ROW_ORDER).toList();
    }

    /** Two counting k-cliques are adjacent if they share k - 1 vertices that count as a face. */
    public List<Community> communities(int k, Predicate<List<Integer>> counts, Predicate<List<Integer>> faceCounts) {
        List<List<Integer>> cliques = cliques(k).stream().filter(counts).toList();
        Map<List<Integer>, List<List<Integer>>> byFace = new HashMap<>();
        for (List<Integer> clique : cliques) {
            faces(clique).stream()
                    .filter(faceCounts)
                    .forEach(face ->
                            byFace.computeIfAbsent(face, f -> new ArrayList<>()).add(clique));
        }
        Set<List<Integer>> reached = new HashSet<>();
        List<Community> communities = new ArrayList<>();
        for (List<Integer> seed : cliques) {
            if (reached.add(seed)) {
                Set<List<Integer>> component = new HashSet<>();
                for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(seed)); !open.isEmpty(); ) {
                    List<Integer> clique = open.pop();
                    component.add(clique);
                    for (List<Integer> face : faces(clique)) {
                        byFace.getOrDefault(face, List.of()).stream()
                                .filter(reached::add)
                                .forEach(open::push);
                        byFace.remove(face);
                    }
                }
                communities.add(new Community(component));
            }
        }
        return communities;
    }

    public static List<List<Integer>> faces(List<Integer> clique) {
        return clique.stream()
                .map(omitted -> clique.stream().filter(v -> !v.equals(omitted)).toList())
                .toList();
    }

    /** Some order of the vertices has an edge from each to every later one. */
    public boolean isDirected(List<Integer> clique) {
        return clique.isEmpty()
                || clique.stream().anyMatch(first -> {
                    List<Integer> rest =
                            clique.stream().filter(v -> !v.equals(first)).toList();
                    return rest.stream().allMatch(v -> arc[first][v]) && isDirected(rest);
                });
    }

    /** In exact decimal arithmetic: the product of e weights against the threshold to the power e. */
    public boolean isMoreIntense(List<Integer> clique, double threshold) {
        BigDecimal product = BigDecimal.ONE;
        int edges = 0;
        for (int b = 0; b < clique.size(); b++) {
            for (int a = 0; a < b; a++, edges++) {
                product = product.multiply(BigDecimal.valueOf(Math.abs(weight[clique.get(a)][clique.get(b)])));
            }
        }
        return edges == 0 || product.compareTo(BigDecimal.valueOf(threshold).pow(edges)) > 0;
    }
}
