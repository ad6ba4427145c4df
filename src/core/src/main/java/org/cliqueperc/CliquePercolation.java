package org.cliqueperc;

import java.util.List;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;

/**
 * A graph that can be asked for its k-clique communities, as Palla, Derényi, Farkas and Vicsek defined them in 2005. A
 * k-clique is k nodes that are all linked to each other, two of them touch if they share k − 1 nodes, and a community
 * is the nodes of all cliques that a chain of touching ones connects. A node can be in several communities, or in none.
 *
 * <pre>{@code
 * CliquePercolation<String> graph = CliquePercolation.<String>builder()
 *         .edge("a", "b").edge("b", "c").edge("a", "c").build();
 * Set<String> members = graph.communities(3).get(0).members();
 * }</pre>
 *
 * <p>Every answer is exact, and the same on every run and with any number of threads. An instance is immutable, and
 * threads may share it. Each call computes anew, so keep the lists that it returns: they are unmodifiable, and cost
 * four bytes for each membership.
 *
 * <p>The time is exponential in the worst case, but near linear in the edges on sparse graphs. Any call that computes
 * throws {@link JobTooLargeException} if it would exceed the heap or the time limit, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted or the {@linkplain
 * CliquePercolationBuilder#cancelWhen condition for cancelling} holds. The graph stays usable after either.
 *
 * @param <N> the type of the nodes, which are told apart by {@code equals}
 */
public final class CliquePercolation<N> {
    /** The lowest k that {@link #everyK()} computes. At k = 2 the communities are only the connected components. */
    public static final int USUAL_MIN_K = 3;

    final NodeTable<N> nodes;
    final Graph graph;
    final JobRunner runner;
    private final CliqueRules rules;
    private final double maxSeconds;

    /** The rules hold no intensity, since each call brings its own. */
    CliquePercolation(NodeTable<N> nodes, Graph graph, CliqueRules rules, double maxSeconds, JobRunner runner) {
        this.nodes = nodes;
        this.graph = graph;
        this.rules = rules;
        this.maxSeconds = maxSeconds;
        this.runner = runner;
    }

    /**
     * Starts a graph.
     *
     * @param <N> the type of the nodes
     * @return a builder without nodes, and with every option at its default
     */
    public static <N> CliquePercolationBuilder<N> builder() {
        return new CliquePercolationBuilder<>();
    }

    /** {@return all nodes, in the order in which they were first named} */
    public List<N> nodes() {
        return nodes.list();
    }

    /** {@return the number of linked pairs, after repeated edges were merged and the weight bounds applied} */
    public int edgeCount() {
        return graph.edgeCount();
    }

    /**
     * Computes the communities at one k. They have no {@linkplain Community#parentId parent}.
     *
     * @param k the clique size, 2 or more
     * @return the communities, largest first; empty if the graph has no k-clique
     */
    public List<Community<N>> communities(int k) {
        requireCliqueSize("k", k);
        return everyK(k, k).level(k);
    }

    /**
     * Computes the communities of the k-cliques that are intense enough, the CPMw of Farkas, Ábel, Palla and Vicsek
     * (2007). A clique's intensity is the geometric mean of its absolute weights. Each k-clique is judged singly, so
     * keep k low on a dense graph.
     *
     * @param k the clique size, 2 or more
     * @param intensity 0 or more; a clique counts if its intensity is strictly above it
     * @return the communities, largest first
     * @throws IllegalStateException if the edges have no weights
     */
    public List<Community<N>> communities(int k, double intensity) {
        return sweep(k, List.of(intensity)).get(0);
    }

    /**
     * Computes {@link #communities(int, double)} for many intensities, at the cost of the lowest.
     *
     * @param k the clique size, 2 or more
     * @param intensities the thresholds, in any order
     * @return the communities for each threshold, in the order given
     * @throws IllegalStateException if the edges have no weights
     */
    public List<List<Community<N>>> sweep(int k, List<Double> intensities) {
        requireCliqueSize("k", k);
        List<Double> given =
                intensities.stream().map(CliquePercolation::checkedIntensity).toList();
        if (!graph.isWeighted() && graph.edgeCount() > 0) {
            throw new IllegalStateException(
                    "An intensity needs weights. Give the edges weights, or use Aggregation.COUNT.");
        }
        if (given.isEmpty()) {
            return List.of();
        }
        List<Double> ascending = given.stream().distinct().sorted().toList();
        Request request = request(k, k, new CliqueRules(rules.directed(), ascending, rules.intenseFaces()));
        List<Level> levels = runner.run(graph, job -> Percolation.sweep(graph, request, job));
        return given.stream()
                .<List<Community<N>>>map(intensity -> new LevelList<>(nodes, levels.get(ascending.indexOf(intensity))))
                .toList();
    }

    /**
     * Computes the communities at every k from 3 up, in one pass.
     *
     * @return the communities by ascending k, and largest first within each
     */
    public CommunityHierarchy<N> everyK() {
        return everyK(USUAL_MIN_K, Integer.MAX_VALUE);
    }

    /**
     * Computes the communities at a range of k, in one pass. On a dense graph a low {@code maxK} saves most of the time.
     *
     * @param minK the lowest clique size, 2 or more
     * @param maxK the highest, or {@link Integer#MAX_VALUE} for no bound
     * @return the communities by ascending k, and largest first within each
     */
    public CommunityHierarchy<N> everyK(int minK, int maxK) {
        requireCliqueSize("minK", minK);
        if (maxK < minK) {
            throw new IllegalArgumentException("maxK is " + maxK + ". Give at least minK, which is " + minK + ".");
        }
        Request request = request(minK, maxK, new CliqueRules(rules.directed(), List.of(), false));
        List<Level> levels = runner.run(
                graph, job -> Percolation.compute(graph, request, job).levels());
        return new CommunityHierarchy<>(this, levels, minK, maxK);
    }

    /**
     * Computes every k, and chooses for each region of the graph the community that describes it best. It is short for
     * {@code everyK().best()}.
     *
     * @return the chosen communities, largest first
     * @see CommunityHierarchy#best(int)
     */
    public List<Community<N>> best() {
        return everyK().best();
    }

    @Override
    public String toString() {
        return "CliquePercolation of " + graph.vertexCount() + " nodes and " + edgeCount() + " edges";
    }

    private Request request(int minK, int maxK, CliqueRules cliques) {
        return new Request(minK, maxK, Algorithm.AUTO, cliques, 0, maxSeconds);
    }

    private static void requireCliqueSize(String name, int k) {
        if (k < 2) {
            throw new IllegalArgumentException(name + " is " + k + ". Give a clique size of 2 or more.");
        }
    }

    private static double checkedIntensity(double intensity) {
        if (!Double.isFinite(intensity) || intensity < 0) {
            throw new IllegalArgumentException("An intensity is " + intensity
                    + ". Give a finite number of 0 or more, since weights count by their absolute value.");
        }
        // Negative zero would otherwise be a threshold of its own.
        return Math.abs(intensity);
    }
}
