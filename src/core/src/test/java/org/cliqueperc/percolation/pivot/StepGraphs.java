package org.cliqueperc.percolation.pivot;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.testing.TestGraph;

/** Kinds of random graph that each make one step of the folded tree work. All are small enough for the oracle. */
enum StepGraphs {
    /** Copies of vertices, whole or with some neighbours dropped: much to fold. */
    TWINS_AND_DOMINATED {
        @Override
        TestGraph generate(Random random) {
            TestGraph graph = TestGraph.random(12 + random.nextInt(8), 0.5 + 0.2 * random.nextDouble(), random);
            for (int copies = 0; copies < 14; copies++) {
                int copy = graph.vertexCount();
                int model = random.nextInt(copy);
                double kept = random.nextBoolean() ? 1 : 0.7;
                for (TestGraph.Edge edge : List.copyOf(graph.edges())) {
                    if ((edge.source() == model || edge.target() == model) && random.nextDouble() < kept) {
                        graph.edge(copy, edge.source() + edge.target() - model, 1);
                    }
                }
                if (random.nextInt(5) == 0) {
                    graph.edge(copy, model, 1);
                }
            }
            return graph;
        }
    },

    /** Points on a torus, joined if they are near: long chains of folds, and communities that close in a ring. */
    GEOMETRIC {
        @Override
        TestGraph generate(Random random) {
            int dimensions = 2 + random.nextInt(3);
            double radius = 0.08 * dimensions + 0.02 + 0.05 * random.nextDouble();
            List<double[]> points = new ArrayList<>();
            TestGraph graph = new TestGraph();
            for (int b = 0; b < 70; b++) {
                double[] point = random.doubles(dimensions).toArray();
                for (int a = 0; a < b; a++) {
                    double[] other = points.get(a);
                    double squares = IntStream.range(0, dimensions)
                            .mapToDouble(d -> Math.abs(point[d] - other[d]))
                            .map(gap -> Math.pow(Math.min(gap, 1 - gap), 2))
                            .sum();
                    if (squares < radius * radius) {
                        graph.edge(a, b, 1);
                    }
                }
                points.add(point);
            }
            return graph;
        }
    },

    /** Many peaks, and borders between them. */
    OVERLAPPING_CLIQUES {
        @Override
        TestGraph generate(Random random) {
            TestGraph graph = new TestGraph();
            int vertices = 30 + random.nextInt(30);
            for (int clique = 0; clique < vertices / 3; clique++) {
                graph.clique(random.ints(0, vertices)
                        .distinct()
                        .limit(4 + random.nextInt(6))
                        .toArray());
            }
            return graph;
        }
    },

    /** Little folds, and peaks stay split deep inside a root. */
    DENSE_RANDOM {
        @Override
        TestGraph generate(Random random) {
            return TestGraph.random(30 + random.nextInt(20), 0.35 + 0.25 * random.nextDouble(), random);
        }
    },

    /** Two rings of cliques through the same vertices, with gaps: a border of more than 128. */
    WIDE_BORDER {
        @Override
        TestGraph generate(Random random) {
            TestGraph graph = new TestGraph();
            for (int ring = 0; ring < 2; ring++) {
                int[] order = random.ints(0, 160).distinct().limit(160).toArray();
                for (int at = 0; at < order.length; at++) {
                    for (int step = 1; step <= 5; step++) {
                        if (random.nextInt(12) > 0) {
                            graph.edge(order[at], order[(at + step) % order.length], 1);
                        }
                    }
                }
            }
            return graph;
        }
    };

    abstract TestGraph generate(Random random);
}
