package org.cliqueperc.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.clique.CliqueCounts;
import org.cliqueperc.clique.CliqueGraph;
import org.cliqueperc.clique.CliquePairs;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.clique.SpanningForest;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.Key;
import org.cliqueperc.neo4j.config.Selection;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that show the cliques behind the communities. */
public final class CliqueProcedures extends ProcedureBase {
    private static final int DEFAULT_MIN_SIZE = 3;

    @Procedure(name = "cliqueperc.cliques", mode = Mode.READ)
    @NotThreadSafe
    @Description("The maximal cliques, found as they are asked for.")
    public Stream<Rows.Clique> cliques(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, Key.graph(Key.MIN_SIZE));
        int minSize = options.count(Key.MIN_SIZE, 1, DEFAULT_MIN_SIZE);
        Selection selection = undirected(nodeLabel, relationshipType, options);
        return call(options).stream(call -> {
            Core core = core(selection, minSize, call.job());
            MaximalCliques unlisted = new MaximalCliques(core.graph, minSize, call.job());
            RowNodes nodes = core.holdNodes(call);
            IntLists current = new IntLists(call.job().memory());
            return () -> {
                current.clear();
                return unlisted.addNextTo(current)
                        ? new Rows.Clique(current.size(0), core.row(current, 0, nodes))
                        : null;
            };
        });
    }

    @Procedure(name = "cliqueperc.cliques.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("How many cliques there are of each size.")
    public Stream<Rows.CliqueStats> stats(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, Key.graph(Key.MIN_SIZE));
        int minSize = options.count(Key.MIN_SIZE, 1, DEFAULT_MIN_SIZE);
        Selection selection = undirected(nodeLabel, relationshipType, options);
        List<CliqueCounts> counts =
                call(options).result(job -> CliqueCounts.of(core(selection, minSize, job).graph, minSize, job));
        return counts.stream().map(count -> new Rows.CliqueStats(count.size(), count.maximal(), count.all()));
    }

    @Procedure(name = "cliqueperc.cliqueGraph", mode = Mode.READ)
    @NotThreadSafe
    @Description("The pairs of maximal cliques that share k - 1 nodes or more, found as they are asked for.")
    public Stream<Rows.CliquePair> cliqueGraph(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, Key.graph(Key.SPANNING_FOREST));
        int size = Values.clamp(Values.whole("k", k, 2));
        boolean forest = options.flag(Key.SPANNING_FOREST);
        Selection selection = undirected(nodeLabel, relationshipType, options);
        return call(options).stream(call -> {
            Core core = core(selection, size, call.job());
            CliquePairs pairs = forest
                    ? SpanningForest.of(core.graph, size, BloomTree::new, call.job())
                    : new CliqueGraph(core.graph, size, BloomTree::new, call.job());
            RowNodes nodes = core.holdNodes(call);
            IntLists cliques = pairs.cliques();
            return () -> pairs.next()
                    ? new Rows.CliquePair(
                            core.row(cliques, pairs.source(), nodes),
                            core.row(cliques, pairs.target(), nodes),
                            cliques.countShared(pairs.source(), pairs.target()))
                    : null;
        });
    }

    private static Selection undirected(@Nullable Object nodeLabel, @Nullable Object relationshipType, Config config) {
        Selection selection = Selection.of(nodeLabel, relationshipType, config, false);
        if (selection.rules().direction() == Direction.DIRECTED) {
            throw new IllegalArgumentException(
                    "direction 'directed' applies to communities, not to maximal cliques. Use 'any' or 'mutual'.");
        }
        return selection;
    }

    private Call call(Config config) {
        return new Call(this, config.concurrency(), "Ask for larger cliques, select a smaller graph");
    }

    private Core core(Selection selection, int minSize, Job job) {
        Projection projection = Projection.load(tx, selection, job, job.memory());
        return new Core(projection, OrderedGraph.of(projection.graph(), minSize, job));
    }

    private record Core(Projection projection, OrderedGraph graph) {
        RowNodes holdNodes(Call call) {
            long[] ids = projection.nodeIds();
            RowNodes nodes = call.nodes(ids.length, vertex -> ids[vertex]);
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                nodes.hold(graph.original(vertex));
            }
            return nodes;
        }

        List<Node> row(IntLists cliques, int clique, RowNodes nodes) {
            int[] vertices = Arrays.stream(cliques.toArray(clique))
                    .map(graph::original)
                    .sorted()
                    .toArray();
            return nodes.of(vertices);
        }
    }
}
