package org.cliqueperc.neo4j;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.measure.CommunityQuality;
import org.cliqueperc.measure.Modularity;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.read.CoverArgument;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.row.QualityRows;
import org.cliqueperc.neo4j.run.BestRun;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.neo4j.values.AnyValue;
import org.neo4j.values.ValueMapper;

/** The procedures that say how well each community stands out from the graph. */
public final class QualityProcedures extends ProcedureBase {
    /** Not in the base class, since a Neo4j that lacks the type of an inherited field does not start. */
    @Context
    public ValueMapper<?> mapper;

    @Procedure(name = "cliqueperc.percolate.quality", mode = Mode.READ)
    @NotThreadSafe
    @Description("How well each community stands out from the graph.")
    public Stream<QualityRows.OneK> quality(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK()));
        return new ProcedureCall(this, task).stream(call -> {
            Projection projection =
                    Projection.load(tx, task.selection(), call.job(), call.job().memory());
            IntLists communities =
                    PercolationRun.of(tx, projection, task, call.job()).onlyLevel(call.job());
            return rows(call, projection, communities, (row, id) -> row);
        });
    }

    @Procedure(name = "cliqueperc.percolateBest.quality", mode = Mode.READ)
    @NotThreadSafe
    @Description("How well each of the best communities stands out from the graph.")
    public Stream<QualityRows.Best> qualityOfBest(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = PercolationTask.best(nodeLabel, relationshipType, new Config(config, KeyGroup.best()));
        return new ProcedureCall(this, task).stream(call -> {
            Projection projection =
                    Projection.load(tx, task.selection(), call.job(), call.job().memory());
            BestCommunities chosen =
                    BestRun.of(tx, projection, task, call.job()).chosen();
            return rows(call, projection, chosen.communities(), (row, id) -> new QualityRows.Best(chosen.k(id), row));
        });
    }

    @Procedure(name = "cliqueperc.evaluate", mode = Mode.READ)
    @NotThreadSafe
    @Description("How well each community of any cover stands out from the graph.")
    public Stream<QualityRows.Evaluation> evaluate(
            @Name(value = "cover", description = "A list of communities, each a list of nodes.") AnyValue cover,
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, KeyGroup.graph());
        GraphSelection selection = GraphSelection.of(nodeLabel, relationshipType, options, false);
        return new ProcedureCall(this, options.concurrency(), "Evaluate a smaller cover, select a smaller graph")
                .stream(call -> {
                    Job job = call.job();
                    Projection projection = Projection.load(tx, selection, job, job.memory());
                    IntLists communities =
                            new CoverArgument("cover", "nodes", cover, mapper).verticesIn(projection, job);
                    double[] shares = Modularity.shares(projection.graph(), communities, job);
                    return rows(
                            call, projection, communities, (row, id) -> new QualityRows.Evaluation(row, shares[id]));
                });
    }

    private static <T> ProcedureCall.Cursor<T> rows(
            ProcedureCall call,
            Projection projection,
            IntLists communities,
            BiFunction<QualityRows.OneK, Integer, T> completed) {
        CommunityQuality quality = CommunityQuality.of(projection.graph(), communities, call.job());
        long[] ids = projection.nodeIds();
        RowNodes nodes = call.nodes(ids.length, vertex -> ids[vertex]);
        for (int id = 0; id < communities.count(); id++) {
            Arrays.stream(quality.topMembers(id)).forEach(nodes::hold);
        }
        return call.rows(
                communities.count(),
                id -> completed.apply(new QualityRows.OneK(id, quality, nodes.of(quality.topMembers(id))), id));
    }
}
