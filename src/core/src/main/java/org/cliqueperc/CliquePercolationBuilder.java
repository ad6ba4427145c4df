package org.cliqueperc;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edges and the options of a {@link CliquePercolation}, in any order. Several edges between two nodes
 * become one pair, and an edge from a node to itself is dropped. A builder belongs to one thread, and can go on after it
 * has built a graph.
 *
 * <p>The options apply in this order: {@link #absoluteWeights}, {@link #aggregation}, then {@link #minWeight} and {@link
 * #maxWeight}. Weights by themselves change no community: only a bound or an intensity does.
 *
 * @param <N> the type of the nodes, which are told apart by {@code equals} and must not be null
 */
public final class CliquePercolationBuilder<N> {
    private final GraphRecipe recipe = new GraphRecipe();
    private boolean intenseOverlaps;
    private double maxSeconds = Request.A_DAY;
    private int threads = Runtime.getRuntime().availableProcessors();
    private ProgressListener progress = (phase, percent) -> {};
    private BooleanSupplier isCancelled = () -> false;

    /** It is made for the first node, since loading its collections slows a short program that has numbered edges. */
    private @Nullable CollectedEdges<N> collected;

    CliquePercolationBuilder() {}

    /**
     * Adds a node that may have no edge. The ends of an edge need not be added.
     *
     * @param node the node
     * @return this builder
     */
    public CliquePercolationBuilder<N> node(N node) {
        collected().numberOf(node);
        return this;
    }

    /**
     * Adds an edge. Where other edges have a weight, this one weighs 1.
     *
     * @param source one end
     * @param target the other end
     * @return this builder
     */
    public CliquePercolationBuilder<N> edge(N source, N target) {
        collected().addEdge(source, target);
        return this;
    }

    /**
     * Adds an edge with a weight.
     *
     * @param source one end
     * @param target the other end
     * @param weight any finite number; an edge of weight 0 is still an edge
     * @return this builder
     */
    public CliquePercolationBuilder<N> edge(N source, N target, double weight) {
        if (!Double.isFinite(weight)) {
            throw GraphRecipe.notFinite("The weight of the edge from " + source + " to " + target, weight);
        }
        collected().addEdge(source, target, weight);
        return this;
    }

    /**
     * Adds two-mode data, such as an author and a paper, in place of edges. Two members are linked if they share a
     * group, and their weight is the number of groups that they share. Groups are no nodes of the graph.
     *
     * @param member the node
     * @param group any object with {@code equals}
     * @return this builder
     */
    public CliquePercolationBuilder<N> membership(N member, Object group) {
        collected().addMembership(member, group);
        return this;
    }

    /**
     * Leaves out the larger groups of two-mode data. A group of n members makes n²/2 pairs.
     *
     * @param members the most that a group may have, 2 or more; by default there is no bound
     * @return this builder
     */
    public CliquePercolationBuilder<N> maxGroupSize(int members) {
        recipe.maxGroupSize = atLeast(2, "maxGroupSize", members);
        return this;
    }

    /**
     * Sets what the direction of the edges means.
     *
     * @param direction {@link Direction#ANY} by default
     * @return this builder
     */
    public CliquePercolationBuilder<N> direction(Direction direction) {
        recipe.direction = requireNonNull(direction, "direction");
        return this;
    }

    /**
     * Takes the absolute value of each weight first, as is usual for correlations.
     *
     * @return this builder
     */
    public CliquePercolationBuilder<N> absoluteWeights() {
        recipe.absolute = true;
        return this;
    }

    /**
     * Sets the weight of a pair that has several edges.
     *
     * @param aggregation {@link Aggregation#MAX} by default
     * @return this builder
     */
    public CliquePercolationBuilder<N> aggregation(Aggregation aggregation) {
        recipe.aggregation = requireNonNull(aggregation, "aggregation");
        return this;
    }

    /**
     * Leaves out the pairs that weigh less.
     *
     * @param weight the least that is kept
     * @return this builder
     */
    public CliquePercolationBuilder<N> minWeight(double weight) {
        recipe.minWeight = finite("minWeight", weight);
        return this;
    }

    /**
     * Leaves out the pairs that weigh more.
     *
     * @param weight the most that is kept
     * @return this builder
     */
    public CliquePercolationBuilder<N> maxWeight(double weight) {
        recipe.maxWeight = finite("maxWeight", weight);
        return this;
    }

    /**
     * Chooses CFinder's variant of an {@linkplain CliquePercolation#communities(int, double) intensity}: two cliques
     * touch only if the k − 1 nodes that they share pass the threshold too.
     *
     * @return this builder
     */
    public CliquePercolationBuilder<N> intenseOverlaps() {
        intenseOverlaps = true;
        return this;
    }

    /**
     * Bounds the threads of each call, the calling one included. No more are used than there are processors.
     *
     * @param threads 1 or more; by default all processors
     * @return this builder
     */
    public CliquePercolationBuilder<N> threads(int threads) {
        this.threads = atLeast(1, "threads", threads);
        return this;
    }

    /**
     * Refuses a call at its start if a sample of the work predicts that it would take longer. This is no deadline: for
     * that, use {@link #cancelWhen}.
     *
     * @param limit a positive time; a day by default
     * @return this builder
     */
    public CliquePercolationBuilder<N> maxEstimatedTime(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("maxEstimatedTime is " + limit + ". Give a positive time.");
        }
        maxSeconds = limit.toSeconds() + limit.toNanosPart() / 1e9;
        return this;
    }

    /**
     * Reports the progress of building, and of every later call.
     *
     * @param listener is called on the calling thread only
     * @return this builder
     */
    public CliquePercolationBuilder<N> progress(ProgressListener listener) {
        progress = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Ends building, and any later call, with a {@link java.util.concurrent.CancellationException} once a condition
     * holds. Interrupting the calling thread does so too, and leaves its interrupt flag set.
     *
     * @param condition is asked many times a second, on the calling thread only
     * @return this builder
     */
    public CliquePercolationBuilder<N> cancelWhen(BooleanSupplier condition) {
        isCancelled = requireNonNull(condition, "condition");
        return this;
    }

    /**
     * Builds the graph of what has been added, in linear time for edges.
     *
     * @return the graph
     * @throws IllegalStateException if the options contradict each other, or need weights that no edge has
     * @throws JobTooLargeException if the graph does not fit into the heap
     */
    public CliquePercolation<N> build() {
        CollectedEdges<N> edges = collected();
        List<N> nodes = edges.nodes();
        return build(
                nodes,
                job -> edges.isTwoMode()
                        ? recipe.project(nodes.size(), edges, job)
                        : recipe.merge(nodes.size(), edges, job));
    }

    /**
     * Builds the graph from edges that you hold as numbers already. This is the way for very large graphs: nothing is
     * hashed, and the edges are not kept.
     *
     * @param nodes distinct nodes; an edge names one by its position here
     * @param edges the edges
     * @return the graph
     * @throws IllegalArgumentException if an edge names no node, or its weight is not finite
     * @throws IllegalStateException as {@link #build()} does, or if nodes have been added to this builder
     */
    public CliquePercolation<N> build(List<? extends N> nodes, NumberedEdges edges) {
        requireNothingCollected();
        return build(nodes, job -> recipe.merge(nodes.size(), edges, job));
    }

    /**
     * Builds the graph from {@linkplain #membership two-mode data} that you hold as numbers already.
     *
     * @param members distinct nodes
     * @param memberships each from the position of a member to the number of a group, counted from 0
     * @return the graph
     * @throws IllegalArgumentException if a membership names no member, or a negative group
     * @throws IllegalStateException as {@link #build()} does, or if nodes have been added to this builder
     */
    public CliquePercolation<N> buildTwoMode(List<? extends N> members, NumberedEdges memberships) {
        requireNothingCollected();
        return build(members, job -> recipe.project(members.size(), memberships, job));
    }

    private CliquePercolation<N> build(List<? extends N> nodes, Function<Job, Graph> makeGraph) {
        JobRunner runner = new JobRunner(threads, progress, isCancelled);
        CliqueRules rules = new CliqueRules(recipe.direction == Direction.DIRECTED, List.of(), intenseOverlaps);
        return new CliquePercolation<>(new NodeTable<>(nodes), runner.run(makeGraph), rules, maxSeconds, runner);
    }

    private CollectedEdges<N> collected() {
        if (collected == null) {
            collected = new CollectedEdges<>();
        }
        return collected;
    }

    private void requireNothingCollected() {
        if (collected != null && !collected.nodes().isEmpty()) {
            throw new IllegalStateException(
                    "This builder has nodes of its own, which would be ignored. Call build(), or use a new builder.");
        }
    }

    private static int atLeast(int least, String option, int value) {
        if (value < least) {
            throw new IllegalArgumentException(option + " is " + value + ". Give " + least + " or more.");
        }
        return value;
    }

    private static double finite(String option, double value) {
        if (!Double.isFinite(value)) {
            throw GraphRecipe.notFinite(option, value);
        }
        return value;
    }
}
