package org.cliqueperc.bench.harness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Seeded graphs of the kinds that strain one step each. Some of their edges come twice. */
public final class Generated {
    private static final int RING_NEIGHBOURS = 8;
    private static final int EDGES_PER_PERSON = 20;
    private static final int TOWN = 3000;
    private static final int MEETINGS_PER_WINDOW = 10;

    private final SplittableRandom random = new SplittableRandom(2005);
    private final int vertexCount;
    private final IntArrayList ends;

    private Generated(int vertexCount, int edges) {
        this.vertexCount = vertexCount;
        this.ends = new IntArrayList(2 * edges);
    }

    public static Dataset clique(int size) {
        return dense(size, 1, "A clique of " + Report.count(size));
    }

    /** Each pair with probability 0.9: nothing folds, and cliques are beyond counting. */
    public static Dataset hopeless(int size) {
        return dense(size, 0.9, "Dense random " + size);
    }

    private static Dataset dense(int size, double density, String name) {
        Generated graph = new Generated(size, 0);
        graph.addGroup(IntStream.range(0, size).toArray(), density);
        return graph.dataset(name);
    }

    /** Two rings through the same vertices in unrelated orders: two communities, all of whose members are border. */
    public static Dataset twoRings(int size) {
        Generated graph = new Generated(size, 2 * RING_NEIGHBOURS * size);
        int[] ring = IntStream.range(0, size).toArray();
        for (int seed = 0; seed < 2; seed++) {
            for (int at = 0; at < size; at++) {
                for (int step = 1; step <= RING_NEIGHBOURS; step++) {
                    graph.addEdge(ring[at], ring[(at + step) % size]);
                }
            }
            IntArrays.shuffle(ring, new Random(seed));
        }
        return graph.dataset("Two rings of " + Report.count(size));
    }

    /** A clique for each cast, of 3 to 60 actors, a few of whom play very often. */
    public static Dataset coStars(int edges) {
        Generated graph = new Generated(edges / EDGES_PER_PERSON, edges);
        while (graph.ends.size() < 2L * edges) {
            graph.addGroup(
                    IntStream.generate(graph::popular)
                            .limit(graph.heavyTailed(3, 60))
                            .toArray(),
                    1);
        }
        return graph.dataset("Co-stars");
    }

    /**
     * Four fifths of the edges lie in overlapping groups of 8 to 400, which thin out as they grow and draw most members
     * from one town. The rest follow popularity. Numbers are shuffled, so that no neighbour is close by in memory.
     */
    public static Dataset social(int edges) {
        Generated graph = new Generated(edges / EDGES_PER_PERSON, edges);
        while (graph.ends.size() < 2L * edges / 5 * 4) {
            int town = graph.random.nextInt(graph.vertexCount);
            int[] group = new int[graph.heavyTailed(8, 400)];
            Arrays.setAll(
                    group,
                    member -> graph.random.nextInt(10) == 0
                            ? graph.popular()
                            : (town + graph.random.nextInt(TOWN)) % graph.vertexCount);
            graph.addGroup(group, Math.min(0.9, 3 / Math.sqrt(group.length)));
        }
        while (graph.ends.size() < 2L * edges) {
            graph.addEdge(graph.random.nextInt(graph.vertexCount), graph.popular());
        }
        int[] numbers = IntArrays.shuffle(IntStream.range(0, graph.vertexCount).toArray(), new Random(1));
        graph.ends.replaceAll(vertex -> numbers[vertex]);
        return graph.dataset("Social " + Report.count(edges));
    }

    /** Casts of 3 to 20 as nodes of their own, which come after the given number of actors. */
    public static Dataset casts(int actors, int memberships) {
        Generated graph = new Generated(actors, memberships);
        int cast = actors;
        for (; graph.ends.size() < 2L * memberships; cast++) {
            for (int actor : IntStream.generate(graph::popular)
                    .distinct()
                    .limit(graph.heavyTailed(3, 20))
                    .toArray()) {
                graph.addEdge(actor, cast);
            }
        }
        return new Dataset("Casts", LongStream.range(0, cast).toArray(), graph.ends.toIntArray(), new double[0]);
    }

    /** Meetings of five among 40 people, of whom ten make way for newcomers in each window. A weight is the window. */
    public static Dataset meetings(int windows) {
        Generated graph = new Generated(10 * windows + 40, 0);
        for (int window = 0; window < windows; window++) {
            for (int meeting = 0; meeting < MEETINGS_PER_WINDOW; meeting++) {
                graph.addGroup(
                        graph.random
                                .ints(10 * window, 10 * window + 40)
                                .distinct()
                                .limit(5)
                                .toArray(),
                        1);
            }
        }
        int perWindow = graph.ends.size() / 2 / windows;
        double[] times = IntStream.range(0, perWindow * windows)
                .map(edge -> edge / perWindow)
                .asDoubleStream()
                .toArray();
        return new Dataset(
                Report.count(windows) + " windows",
                LongStream.range(0, graph.vertexCount).toArray(),
                graph.ends.toIntArray(),
                times);
    }

    /** The chance of the i-th vertex falls as 1 / sqrt(i), which gives degrees a power law with exponent 3. */
    private int popular() {
        double uniform = random.nextDouble();
        return (int) (vertexCount * uniform * uniform);
    }

    private int heavyTailed(int least, int most) {
        return (int) Math.min(most, least / Math.sqrt(1 - random.nextDouble()));
    }

    private void addGroup(int[] members, double density) {
        for (int b = 0; b < members.length; b++) {
            for (int a = 0; a < b; a++) {
                if (random.nextDouble() < density) {
                    addEdge(members[a], members[b]);
                }
            }
        }
    }

    private void addEdge(int a, int b) {
        ends.add(a);
        ends.add(b);
    }

    private Dataset dataset(String name) {
        return new Dataset(name, LongStream.range(0, vertexCount).toArray(), ends.toIntArray(), new double[0]);
    }
}
