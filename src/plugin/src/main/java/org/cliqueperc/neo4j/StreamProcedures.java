package org.cliqueperc.neo4j;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.OutwardSearch;
import org.cliqueperc.neo4j.row.Rows;
import org.cliqueperc.neo4j.run.BestRun;
import org.cliqueperc.neo4j.run.PercolationRun;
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
    /** A proxy, its entry in the set that drops repeats, and its places in lists. */
    private static final int BYTES_PER_ASKED_NODE = 96;

    @Procedure(name = "cliqueperc.percolate", mode = Mode.READ)
    @NotThreadSafe
    @Description("The overlapping k-clique communities, largest first.")
    public Stream<Rows.Community> percolate(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK()));
        return stream(task, (level, id, nodes) -> new Rows.Community(level.k(), id, nodes.size(), nodes));
    }

    @Procedure(name = "cliqueperc.percolateAll", mode = Mode.READ)
    @NotThreadSafe
    @Description("The communities of every k from one pass, each with its parent.")
    public Stream<Rows.NestedCommunity> percolateAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.everyK(nodeLabel, relationshipType, new Config(config, KeyGroup.everyK()));
        return stream(task, (level, id, nodes) -> {
            Long parent = level.parent(id) == Level.NO_PARENT ? null : Long.valueOf(level.parent(id));
            return new Rows.NestedCommunity(level.k(), id, parent, nodes.size(), nodes);
        });
    }

    @Procedure(name = "cliqueperc.percolateBest", mode = Mode.READ)
    @NotThreadSafe
    @Description("The best communities of all levels, largest first, so that each region gets its own k.")
    public Stream<Rows.BestCommunity> percolateBest(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = PercolationTask.best(nodeLabel, relationshipType, new Config(config, KeyGroup.best()));
        return new ProcedureCall(this, task).stream(call -> {
            BestRun best = BestRun.of(tx, task, call.job());
            BestCommunities chosen = best.chosen();
            return new CommunityRows<>(
                    call,
                    best.run().communities(),
                    (level, id, nodes) ->
                            new Rows.BestCommunity(chosen.k(id), id, nodes.size(), nodes, chosen.score(id)));
        });
    }

    @Procedure(name = "cliqueperc.communitiesOf", mode = Mode.READ)
    @NotThreadSafe
    @Description("The communities of a node, or of each in a list, found by exploring outward.")
    public Stream<Rows.NodeCommunity> communitiesOf(
            @Name(value = "node", description = "A node, or a list of nodes.") @Nullable Object node,
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK()));
        return new ProcedureCall(this, task).stream(call -> {
            call.job().memory().charge(node instanceof List<?> list ? (long) BYTES_PER_ASKED_NODE * list.size() : 0);
            List<Node> asked = ValueParsers.nodes("node", node);
            NodeCommunities found =
                    OutwardSearch.communitiesOf(asked, tx, task.selection(), task.request(), call.job());
            if (found.count() == 0) {
                return () -> null;
            }
            IntLists members = found.levels().get(0).communities();
            IntLists answers = byNode(asked, found, members, call.job());
            RowNodes nodes = call.nodes(found);
            return call.rows(answers.count(), row -> {
                int[] answer = answers.toArray(row);
                return new Rows.NodeCommunity(
                        task.minK(),
                        members.size(answer[1]),
                        nodes.of(members.toArray(answer[1])),
                        asked.get(answer[0]));
            });
        });
    }

    /** For each row, the place of its node in the list and its community. */
    private static IntLists byNode(List<Node> asked, NodeCommunities found, IntLists members, Job job) {
        IntLists answers = new IntLists(job.memory());
        try (Job scratch = job.scope()) {
            IntLists byVertex = members.invert(found.vertexCount(), scratch);
            for (int place = 0; place < asked.size(); place++) {
                int vertex = found.vertexOf(InternalIds.of(asked.get(place)));
                for (int community : vertex < 0 ? new int[0] : byVertex.toArray(vertex)) {
                    answers.addList(new int[] {place, community}, 0, 2);
                }
            }
        }
        return answers;
    }

    @FunctionalInterface
    private interface RowMaker<T> {
        T make(Level level, int community, List<Node> nodes);
    }

    private <T> Stream<T> stream(PercolationTask task, RowMaker<T> maker) {
        return new ProcedureCall(this, task)
                .stream(call -> new CommunityRows<>(
                        call, PercolationRun.of(tx, task, call.job()).communities(), maker));
    }

    private static final class CommunityRows<T> implements ProcedureCall.Cursor<T> {
        private final ProcedureCall call;
        private final NodeCommunities communities;
        private final RowNodes nodes;
        private final RowMaker<T> maker;
        private int levelIndex;
        private int community;

        CommunityRows(ProcedureCall call, NodeCommunities communities, RowMaker<T> maker) {
            this.call = call;
            this.communities = communities;
            this.nodes = call.nodes(communities);
            this.maker = maker;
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
