package org.cliqueperc.neo4j.row;

import java.util.List;
import org.cliqueperc.measure.CommunityQuality;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** The columns that say how well a community stands out. Neo4j takes only flat rows, so each lists its own. */
public final class QualityRows {
    private QualityRows() {}

    /** A row of percolate.quality. */
    public record OneK(
            @Description("From 0, largest first.") long communityId,
            @Description("The number of nodes.") long size,
            @Description("Those in another community too.") long sharedNodes,
            @Description("Pairs among its nodes.") long internalEdges,
            @Description("Pairs with one end in it.") long boundaryEdges,

            @Description("Internal edges over all possible.")
            double density,

            @Description("The boundary over the smaller degree sum.")
            double conductance,

            @Description("The three members with most links inside.")
            List<Node> topMembers) {
        public OneK(int id, CommunityQuality quality, List<Node> topMembers) {
            this(
                    id,
                    quality.size(id),
                    quality.sharedNodes(id),
                    quality.internalEdges(id),
                    quality.boundaryEdges(id),
                    quality.density(id),
                    quality.conductance(id),
                    topMembers);
        }
    }

    /** A row of percolateBest.quality. */
    public record Best(
            @Description("The highest clique size at which its nodes are a community.")
            long k,

            @Description("From 0, largest first.") long communityId,
            @Description("The number of nodes.") long size,
            @Description("Those in another community too.") long sharedNodes,
            @Description("Pairs among its nodes.") long internalEdges,
            @Description("Pairs with one end in it.") long boundaryEdges,

            @Description("Internal edges over all possible.")
            double density,

            @Description("The boundary over the smaller degree sum.")
            double conductance,

            @Description("The three members with most links inside.")
            List<Node> topMembers) {
        public Best(int k, OneK row) {
            this(
                    k,
                    row.communityId,
                    row.size,
                    row.sharedNodes,
                    row.internalEdges,
                    row.boundaryEdges,
                    row.density,
                    row.conductance,
                    row.topMembers);
        }
    }

    /** A row of evaluate. */
    public record Evaluation(
            @Description("Its place in the cover, from 0.") long index,
            @Description("The number of nodes.") long size,
            @Description("Those in another community too.") long sharedNodes,
            @Description("Pairs among its nodes.") long internalEdges,
            @Description("Pairs with one end in it.") long boundaryEdges,

            @Description("Internal edges over all possible.")
            double density,

            @Description("The boundary over the smaller degree sum.")
            double conductance,

            @Description("The three members with most links inside.")
            List<Node> topMembers,

            @Description("Its share of the cover's overlapping modularity.")
            double modularity) {
        public Evaluation(OneK row, double modularity) {
            this(
                    row.communityId,
                    row.size,
                    row.sharedNodes,
                    row.internalEdges,
                    row.boundaryEdges,
                    row.density,
                    row.conductance,
                    row.topMembers,
                    modularity);
        }
    }
}
