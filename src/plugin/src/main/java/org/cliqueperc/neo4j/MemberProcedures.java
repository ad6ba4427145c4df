package org.cliqueperc.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.PairRelationships;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.row.Rows;
import org.cliqueperc.neo4j.run.BestRun;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.cliqueperc.percolation.DetailedLevel;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that return the members and the links of communities. */
public final class MemberProcedures extends ProcedureBase {
    @Procedure(name = "cliqueperc.percolate.memberships", mode = Mode.READ)
    @NotThreadSafe
    @Description("A row for each node, covered or not, with its communities and the strongest of them.")
    public Stream<Rows.Membership> memberships(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        return memberships(PercolationTask.oneK(
                nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK(KeyGroup.LEFTOVERS))));
    }

    @Procedure(name = "cliqueperc.percolateBest.memberships", mode = Mode.READ)
    @NotThreadSafe
    @Description("A row for each node, covered or not, with its best communities and the strongest of them.")
    public Stream<Rows.Membership> membershipsOfBest(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return memberships(PercolationTask.best(
                nodeLabel, relationshipType, new Config(config, KeyGroup.best(KeyGroup.LEFTOVERS))));
    }

    private Stream<Rows.Membership> memberships(PercolationTask task) {
        boolean assignLeftovers = task.config().get(Keys.ASSIGN_LEFTOVERS);
        return new ProcedureCall(this, task).stream(call -> {
            Job job = call.job();
            Projection projection = Projection.loadWithWeights(tx, task.selection(), job);
            PercolationRun run = task.isBest()
                    ? BestRun.of(tx, projection, task, job).run()
                    : PercolationRun.of(tx, projection, task, job);
            MemberStrengths strengths = MemberStrengths.of(
                    projection.graph(), run.onlyLevel(job), assignLeftovers, task.maxCommunitySize(), job);
            long[] ids = projection.nodeIds();
            RowNodes nodes = call.nodes(ids.length, vertex -> ids[vertex]);
            IntStream.range(0, ids.length).forEach(nodes::hold);
            return call.rows(ids.length, vertex -> membership(nodes, vertex, strengths));
        });
    }

    private static Rows.Membership membership(RowNodes nodes, int vertex, MemberStrengths strengths) {
        int[] communities = strengths.communitiesOf(vertex);
        nodes.chargeRow(2L * communities.length);
        List<Long> ids = Arrays.stream(communities).asLongStream().boxed().toList();
        List<Double> shares =
                Arrays.stream(strengths.strengthsOf(vertex)).boxed().toList();
        int primary = strengths.primary(vertex);
        return new Rows.Membership(
                nodes.of(vertex), ids, shares, primary == MemberStrengths.NONE ? null : Long.valueOf(primary));
    }

    @Procedure(name = "cliqueperc.percolate.relationships", mode = Mode.READ)
    @NotThreadSafe
    @Description("A row for each community and pair that lies in one of its k-cliques.")
    public Stream<Rows.Pair> relationships(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        PercolationTask task =
                PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK()));
        return new ProcedureCall(this, task).stream(call -> {
            Job job = call.job();
            Projection projection = Projection.load(tx, task.selection(), job, job.memory());
            DetailedLevel found = Percolation.edges(projection.graph(), task.request(), job);
            NodeCommunities communities = new NodeCommunities(projection.nodeIds(), List.of(found.level()));
            PairRelationships stored = new PairRelationships(tx, task.selection(), communities, job);
            RowNodes nodes = call.nodes(communities);
            IntLists ends = found.details();
            return call.rows(ends.itemCount() / 2, pair -> {
                int source = ends.item(2 * pair);
                int target = ends.item(2 * pair + 1);
                return new Rows.Pair(
                        ends.listAt(2 * pair), nodes.of(source), nodes.of(target), stored.between(source, target));
            });
        });
    }
}
