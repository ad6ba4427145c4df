package org.cliqueperc;

import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.TwoModeGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/** A builder's options on pairs. It checks the caller's edges, which the engine takes on trust, and makes the graph. */
final class GraphRecipe {
    Direction direction = Direction.ANY;
    Aggregation aggregation = Aggregation.MAX;
    boolean absolute;
    double minWeight = Double.NEGATIVE_INFINITY;
    double maxWeight = Double.POSITIVE_INFINITY;
    int maxGroupSize = Integer.MAX_VALUE;

    /** The graph in which the edges of each pair have become one, or none. */
    Graph merge(int nodeCount, NumberedEdges edges, Job job) {
        PairRules rules = rules(aggregation, edges.isWeighted() || aggregation == Aggregation.COUNT);
        if (rules.usesWeights() && !rules.keepWeights() && edges.edgeCount() > 0) {
            throw new IllegalStateException(
                    "minWeight and maxWeight need weights. Give the edges weights, or use Aggregation.COUNT.");
        }
        if (maxGroupSize != Integer.MAX_VALUE) {
            throw new IllegalStateException("maxGroupSize applies to memberships, and there are none. Remove it.");
        }
        try (Job scratch = job.scope()) {
            return Graph.of(nodeCount, checkedCopy(nodeCount, edges, scratch), rules, job);
        }
    }

    /** The graph that links members by the number of groups that they share. */
    Graph project(int memberCount, NumberedEdges memberships, Job job) {
        if (direction != Direction.ANY || aggregation == Aggregation.MIN) {
            throw new IllegalStateException("Members are linked without a direction, and weigh the number of groups"
                    + " that they share. Remove the direction or the aggregation.");
        }
        PairRules rules = rules(Aggregation.SUM, true);
        try (Job scratch = job.scope()) {
            EdgeList pairs = new EdgeList(scratch);
            twoModeGraph(memberCount, memberships, scratch).projectInto(pairs, rules, true, scratch);
            return Graph.of(memberCount, pairs, rules, job);
        }
    }

    static IllegalArgumentException notFinite(String subject, double value) {
        return new IllegalArgumentException(subject + " is " + value + ". Give a finite number.");
    }

    private PairRules rules(Aggregation merging, boolean weighted) {
        if (maxWeight < minWeight) {
            throw new IllegalStateException(
                    "maxWeight is " + maxWeight + ". Give at least minWeight, which is " + minWeight + ".");
        }
        return new PairRules(
                PairRules.Direction.valueOf(direction.name()),
                PairRules.Aggregation.valueOf(merging.name()),
                minWeight,
                maxWeight,
                weighted);
    }

    private EdgeList checkedCopy(int nodeCount, NumberedEdges edges, Job job) {
        int count = edges.edgeCount();
        boolean weighted = edges.isWeighted();
        EdgeList copy = new EdgeList(job, count);
        Pulse pulse = job.pulse();
        for (int edge = 0; edge < count; edge++) {
            int source = checkedNode(edges.source(edge), nodeCount, edge);
            int target = checkedNode(edges.target(edge), nodeCount, edge);
            int ways = direction == Direction.ANY || edges.isDirected(edge) ? 1 : 2;
            for (int way = 0; way < ways; way++) {
                int from = way == 0 ? source : target;
                int to = way == 0 ? target : source;
                if (weighted) {
                    copy.add(from, to, checkedWeight(edges.weight(edge), edge));
                } else {
                    copy.add(from, to);
                }
            }
            pulse.tick(1);
        }
        return copy;
    }

    private TwoModeGraph twoModeGraph(int memberCount, NumberedEdges memberships, Job job) {
        try (Job scratch = job.scope()) {
            EdgeList copy = new EdgeList(scratch, memberships.edgeCount());
            Pulse pulse = job.pulse();
            int groupCount = 0;
            for (int edge = 0; edge < memberships.edgeCount(); edge++) {
                int group = memberships.target(edge);
                if (group < 0) {
                    throw new IllegalArgumentException(
                            "Membership " + edge + " names the group " + group + ". Number the groups from 0.");
                }
                if (group >= Memory.MAX_LENGTH - memberCount) {
                    throw TooLargeException.tooMany("members and groups");
                }
                copy.add(checkedNode(memberships.source(edge), memberCount, edge), memberCount + group);
                groupCount = Math.max(groupCount, group + 1);
                pulse.tick(1);
            }
            return new TwoModeGraph(memberCount, groupCount, copy, maxGroupSize, job);
        }
    }

    private double checkedWeight(double weight, int edge) {
        if (!Double.isFinite(weight)) {
            throw notFinite("The weight of edge " + edge, weight);
        }
        return absolute ? Math.abs(weight) : weight;
    }

    private static int checkedNode(int node, int nodeCount, int edge) {
        if (node < 0 || node >= nodeCount) {
            throw new IllegalArgumentException("Edge " + edge + " names the node " + node + ", but there are "
                    + nodeCount + " nodes. Name each by its position in the list, from 0.");
        }
        return node;
    }
}
