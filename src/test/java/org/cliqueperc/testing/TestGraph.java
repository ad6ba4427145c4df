package org.cliqueperc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;

/** Directed, weighted edges over the vertices 0 to n - 1, as a test writes them down. */
public final class TestGraph {
    public record Edge(int source, int target, double weight) {}

    private final List<Edge> edges = new ArrayList<>();
    private int vertexCount;

    /** Edges as in {@code "0-1 1-2"} or {@code "a-b=0.5 b-c=0.2"}; the letter a is vertex 0. */
    public static TestGraph parse(String text) {
        TestGraph graph = new TestGraph();
        for (String edge : text.split("\\s+", -1)) {
            String[] parts = edge.split("[-=]", 3);
            graph.edge(vertex(parts[0]), vertex(parts[1]), parts.length > 2 ? Double.parseDouble(parts[2]) : 1);
        }
        return graph;
    }

    /** Communities as in {@code "0 1 2 | 2 3 4"}. */
    public static List<List<Integer>> cover(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(" \\| ", -1))
                        .map(community -> Arrays.stream(community.split(" ", -1))
                                .map(TestGraph::vertex)
                                .toList())
                        .toList();
    }

    private static int vertex(String name) {
        return Character.isLetter(name.charAt(0)) ? name.charAt(0) - 'a' : Integer.parseInt(name);
    }

    /** Zachary's karate club (1977), in NetworkX's numbering. */
    public static TestGraph karate() {
        return parse("""
                0-1 0-2 0-3 0-4 0-5 0-6 0-7 0-8 0-10 0-11 0-12 0-13 0-17 0-19 0-21 0-31 1-2 1-3 1-7 1-13 1-17 1-19 1-21
                1-30 2-3 2-7 2-8 2-9 2-13 2-27 2-28 2-32 3-7 3-12 3-13 4-6 4-10 5-6 5-10 5-16 6-16 8-30 8-32 8-33 9-33
                13-33 14-32 14-33 15-32 15-33 18-32 18-33 19-33 20-32 20-33 22-32 22-33 23-25 23-27 23-29 23-32 23-33
                24-25 24-27 24-31 25-31 26-29 26-33 27-33 28-31 28-33 29-32 29-33 30-32 30-33 31-32 31-33 32-33""");
    }

    /** Groups of three, with all pairs across groups joined: 3^groups maximal cliques. */
    public static TestGraph moonMoser(int groups) {
        TestGraph graph = new TestGraph();
        for (int b = 0; b < 3 * groups; b++) {
            for (int a = 0; a < b - b % 3; a++) {
                graph.edge(a, b, 1);
            }
        }
        return graph;
    }

    /** Each pair at random: one way, the other or both, with weights in tenths so that ties occur. */
    public static TestGraph random(int vertices, double density, Random random) {
        return new TestGraph().blob(IntStream.range(0, vertices).toArray(), density, random);
    }

    /** Dense groups that overlap, over a sparse background: many communities, and near misses between them. */
    public static TestGraph clustered(int vertices, int groups, int largestGroup, Random random) {
        TestGraph graph = random(vertices, 0.03, random);
        for (int group = 0; group < groups; group++) {
            int[] members = random.ints(0, vertices)
                    .distinct()
                    .limit(3 + random.nextInt(largestGroup - 2))
                    .toArray();
            graph.blob(members, 0.7 + 0.3 * random.nextDouble(), random);
        }
        return graph;
    }

    /** Small dense groups on both sides of a dense bipartite graph, which has wide roots and no triangle of its own. */
    public static TestGraph wide(int side, Random random) {
        TestGraph graph = new TestGraph();
        for (int a = 0; a < side; a++) {
            for (int b = side; b < 2 * side; b++) {
                if (random.nextDouble() < 0.9) {
                    graph.edge(a, b, 1);
                }
            }
        }
        for (int group = 0; group < 10; group++) {
            int offset = group % 2 * side;
            graph.blob(random.ints(offset, offset + side).distinct().limit(4).toArray(), 0.8, random);
        }
        return graph;
    }

    public TestGraph blob(int[] members, double density, Random random) {
        for (int b = 0; b < members.length; b++) {
            vertexCount = Math.max(vertexCount, members[b] + 1);
            for (int a = 0; a < b; a++) {
                int ways = random.nextDouble() < density ? 1 + random.nextInt(3) : 0;
                if (ways % 2 == 1) {
                    edge(members[a], members[b], random.nextInt(11) / 10.0);
                }
                if (ways >= 2) {
                    edge(members[b], members[a], random.nextInt(11) / 10.0);
                }
            }
        }
        return this;
    }

    public TestGraph clique(int... members) {
        for (int b = 0; b < members.length; b++) {
            for (int a = 0; a < b; a++) {
                edge(members[a], members[b], 1);
            }
        }
        return this;
    }

    public TestGraph cliqueOn(int from, int to) {
        return clique(IntStream.rangeClosed(from, to).toArray());
    }

    public TestGraph edge(int source, int target, double weight) {
        edges.add(new Edge(source, target, weight));
        vertexCount = Math.max(vertexCount, Math.max(source, target) + 1);
        return this;
    }

    public List<Edge> edges() {
        return edges;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public Graph build(PairRules rules, Job job) {
        try (Job scratch = job.scope()) {
            EdgeList list = new EdgeList(scratch);
            edges.forEach(edge -> list.add(edge.source, edge.target, edge.weight));
            return Graph.of(vertexCount, list, rules, job);
        }
    }
}
