package org.cliqueperc.neo4j;

import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.row.Rows;
import org.cliqueperc.neo4j.run.ExplainRun;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedure that shows why two nodes are in one community. */
public final class ExplainProcedure extends ProcedureBase {
    @Procedure(name = "cliqueperc.explain", mode = Mode.READ)
    @NotThreadSafe
    @Description("Why two nodes share a community: a chain of cliques from one to the other.")
    public Stream<Rows.ChainStep> explain(
            @Name(value = "source", description = "The node that the first clique holds.") @Nullable Node source,
            @Name(value = "target", description = "The node that the last clique holds.") @Nullable Node target,
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        if (source == null || target == null) {
            throw ValueParsers.wrong(source == null ? "source" : "target", "a node", null);
        }
        PercolationTask task = PercolationTask.oneK(
                nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK(KeyGroup.EXPLAINING)));
        boolean findsCritical = task.config().get(Keys.CRITICAL);
        return new ProcedureCall(this, task).stream(call -> {
            ExplainRun run = ExplainRun.of(tx, source, target, task, findsCritical, call.job());
            RowNodes nodes = call.nodes(run.nodeIds().length, vertex -> run.nodeIds()[vertex]);
            nodes.holdAll(run.cliques());
            return call.rows(run.cliques().count(), step -> {
                int[] clique = run.cliques().toArray(step);
                return new Rows.ChainStep(
                        step,
                        nodes.of(clique),
                        nodes.of(run.sharedVertices(step)),
                        run.relationships().among(clique),
                        run.criticalNodes(step));
            });
        });
    }
}
