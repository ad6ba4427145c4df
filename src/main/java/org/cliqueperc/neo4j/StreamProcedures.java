package org.cliqueperc.neo4j;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.Key;
import org.cliqueperc.neo4j.config.Task;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.read.Explorer;
import org.cliqueperc.neo4j.store.Communities;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that return a row for each community. */
public final class StreamProcedures extends ProcedureBase {
    @Procedure(name = "cliqueperc.percolate", mode = Mode.READ)
    @NotThreadSafe
    @Description("The overlapping k-clique communities, largest first.")
    public Stream<Rows.Community> percolate(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Task task = Task.oneK(nodeLabel, relationshipType, k, new Config(config, Key.oneK()));
        return stream(
                task,
                job -> Run.of(tx, task, job).communities(),
                (level, id, nodes) -> new Rows.Community(level.k(), id, nodes.size(), nodes));
    }

    @Procedure(name = "cliqueperc.percolateAll", mode = Mode.READ)
    @NotThreadSafe
    @Description("The communities of every k from one pass, each with its parent.")
    public Stream<Rows.NestedCommunity> percolateAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Task task = Task.everyK(nodeLabel, relationshipType, new Config(config, Key.everyK()));
        return stream(task, job -> Run.of(tx, task, job).communities(), (level, id, nodes) -> {
            Long parent = level.parent(id) == Level.NO_PARENT ? null : Long.valueOf(level.parent(id));
            return new Rows.NestedCommunity(level.k(), id, parent, nodes.size(), nodes);
        });
    }

    @Procedure(name = "cliqueperc.communitiesOf", mode = Mode.READ)
    @NotThreadSafe
    @Description("The communities of one node, found by exploring outward from it.")
    public Stream<Rows.NodeCommunity> communitiesOf(
            @Name("node") @Nullable Node node,
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        if (node == null) {
            throw Values.wrong("node", "a node", null);
        }
        Task task = Task.oneK(nodeLabel, relationshipType, k, new Config(config, Key.oneK()));
        return stream(
                task,
                job -> Explorer.communitiesOf(node, tx, task.selection(), task.request(), job),
                (level, id, nodes) -> new Rows.NodeCommunity(level.k(), nodes.size(), nodes));
    }

    @FunctionalInterface
    private interface RowMaker<T> {
        T make(Level level, int community, List<Node> nodes);
    }

    private <T> Stream<T> stream(Task task, Function<Job, Communities> compute, RowMaker<T> maker) {
        return new Call(this, task).stream(call -> new CommunityRows<>(call, compute.apply(call.job()), maker));
    }

    private static final class CommunityRows<T> implements Call.Cursor<T> {
        private final Call call;
        private final Communities communities;
        private final RowNodes nodes;
        private final RowMaker<T> maker;
        private int levelIndex;
        private int community;

        CommunityRows(Call call, Communities communities, RowMaker<T> maker) {
            this.call = call;
            this.communities = communities;
            this.nodes = call.nodes(communities.vertexCount(), communities::nodeId);
            this.maker = maker;
            for (Level level : communities.levels()) {
                for (int at = 0; at < level.communities().itemCount(); at++) {
                    nodes.hold(level.communities().item(at));
                }
            }
            call.job().begin("returning rows", communities.count());
        }

        @Override
        public @Nullable T next() {
            for (; levelIndex < communities.levels().size(); levelIndex++, community = 0) {
                Level level = communities.levels().get(levelIndex);
                if (community < level.count()) {
                    call.job().advance(1);
                    List<Node> members = nodes.of(level.communities().toArray(community));
                    return maker.make(level, community++, members);
                }
            }
            return null;
        }
    }
}
