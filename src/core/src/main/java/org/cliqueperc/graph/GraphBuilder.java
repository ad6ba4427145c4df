package org.cliqueperc.graph;

import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** Turns an edge list into a {@link Graph} in linear time: group by the lower end, merge each pair, mirror. */
final class GraphBuilder {
    private final int vertexCount;
    private final EdgeList edges;
    private final PairRules rules;
    private final boolean weighted;
    private final boolean oriented;
    private final Job job;
    private final Pulse pulse;

    /** The edges of each lower end. Merging moves a vertex's pairs to the front of its range. */
    private final int[] starts;

    private final int[] higherEnds;
    private final double[] weights;
    private final byte[] arcs;

    GraphBuilder(int vertexCount, EdgeList edges, PairRules rules, Job job) {
        this.vertexCount = vertexCount;
        this.edges = edges;
        this.rules = rules;
        this.weighted = rules.usesWeights();
        this.oriented = rules.direction() != Direction.ANY;
        this.job = job;
        this.pulse = job.pulse();
        this.starts = job.memory().ints(vertexCount + 1L);
        this.higherEnds = job.memory().ints(edges.count());
        this.weights = job.memory().doubles(weighted ? edges.count() : 0);
        this.arcs = job.memory().bytes(oriented ? edges.count() : 0);
    }

    Graph build(Memory result) {
        job.begin("building the graph", 2L * edges.count() + 2L * vertexCount);
        groupByLowerEnd();
        int[] degrees = result.ints(vertexCount + 1L);
        int[] pairEnds = job.memory().ints(vertexCount);
        int[] pairOf = job.memory().ints(vertexCount, -1);
        for (int low = 0; low < vertexCount; low++) {
            pairEnds[low] = mergePairs(low, pairOf);
            for (int pair = starts[low]; pair < pairEnds[low]; pair++) {
                if (isKept(pair)) {
                    degrees[low]++;
                    degrees[higherEnds[pair]]++;
                }
            }
            pulse.step(1 + starts[low + 1] - starts[low]);
        }
        return mirror(pairEnds, degrees, result);
    }

    private void groupByLowerEnd() {
        for (int edge = 0; edge < edges.count(); edge++) {
            starts[Math.min(edges.source(edge), edges.target(edge))]++;
            pulse.step(1);
        }
        accumulate(starts);
        for (int edge = edges.count() - 1; edge >= 0; edge--) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            int at = --starts[Math.min(source, target)];
            higherEnds[at] = Math.max(source, target);
            if (weighted) {
                weights[at] = edges.weight(edge);
            }
            if (oriented) {
                arcs[at] = source < target ? Graph.OUT : Graph.IN;
            }
            pulse.step(1);
        }
    }

    /** Returns the end of the merged pairs. An entry of pairOf before this vertex's range is a stale one. */
    private int mergePairs(int low, int[] pairOf) {
        int end = starts[low];
        for (int edge = starts[low]; edge < starts[low + 1]; edge++) {
            int high = higherEnds[edge];
            boolean first = pairOf[high] < starts[low];
            if (first) {
                pairOf[high] = end;
                higherEnds[end++] = high;
            }
            int pair = pairOf[high];
            if (weighted) {
                weights[pair] = first
                        ? rules.aggregation().first(weights[edge])
                        : rules.aggregation().next(weights[pair], weights[edge]);
            }
            if (oriented) {
                arcs[pair] = first ? arcs[edge] : (byte) (arcs[pair] | arcs[edge]);
            }
        }
        return end;
    }

    private boolean isKept(int pair) {
        return (rules.direction() != Direction.MUTUAL || arcs[pair] == (Graph.OUT | Graph.IN))
                && (!weighted || (weights[pair] >= rules.minWeight() && weights[pair] <= rules.maxWeight()));
    }

    /** Filling each vertex's range from its end turns the summed degrees into the graph's starts. */
    private Graph mirror(int[] pairEnds, int[] degrees, Memory result) {
        int positions = accumulate(degrees);
        boolean directed = rules.direction() == Direction.DIRECTED;
        Graph graph = new Graph(
                degrees,
                result.ints(positions),
                result.doubles(rules.keepWeights() ? positions : 0),
                result.bytes(directed ? positions : 0));
        for (int low = 0; low < vertexCount; low++) {
            for (int pair = starts[low]; pair < pairEnds[low]; pair++) {
                if (isKept(pair)) {
                    int atLow = --graph.starts[low];
                    int atHigh = --graph.starts[higherEnds[pair]];
                    graph.neighbours[atLow] = higherEnds[pair];
                    graph.neighbours[atHigh] = low;
                    if (rules.keepWeights()) {
                        graph.weights[atLow] = weights[pair];
                        graph.weights[atHigh] = weights[pair];
                    }
                    if (directed) {
                        graph.arcs[atLow] = arcs[pair];
                        graph.arcs[atHigh] = Graph.reverse(arcs[pair]);
                    }
                }
            }
            pulse.step(1 + pairEnds[low] - starts[low]);
        }
        return graph;
    }

    private static int accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
        return counts[counts.length - 1];
    }
}
