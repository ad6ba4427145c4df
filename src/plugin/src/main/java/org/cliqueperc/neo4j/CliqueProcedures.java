package org.cliqueperc.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cliqueperc.clique.CliqueCounts;
import org.cliqueperc.clique.CliqueGraph;
import org.cliqueperc.clique.CliquePairs;
import org.cliqueperc.clique.CliquesOfSize;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.clique.SpanningForest;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.row.Rows;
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

    @Procedure(name = "cliqueperc.cliques", mode = Mode.READ)
    @NotThreadSafe
    @Description("The maximal cliques, or all of one size, found as they are asked for.")
    public Stream<Rows.Clique> cliques(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, KeyGroup.graph(KeyGroup.SMALLEST_CLIQUE, KeyGroup.EXACT_CLIQUES));
        options.refuse(Keys.MIN_SIZE, options.has(Keys.EXACT_SIZE), "an exactSize. Remove one of them");
        boolean exact = options.has(Keys.EXACT_SIZE);
        int size = options.count(exact ? Keys.EXACT_SIZE : Keys.MIN_SIZE);
        GraphSelection selection = undirected(nodeLabel, relationshipType, options);
        return call(options).stream(call -> {
            Core core = core(selection, size, call.job());
            return core.rows(
                    exact
                            ? new CliquesOfSize(core.graph, size, call.job())::addNextTo
                            : new MaximalCliques(core.graph, size, call.job())::addNextTo,
                    call);
        });
    }

    @Procedure(name = "cliqueperc.cliquesOf", mode = Mode.READ)
    @NotThreadSafe
    @Description("The maximal cliques that hold a node, from its neighbourhood alone.")
    public Stream<Rows.Clique> cliquesOf(
            @Name("node") @Nullable Node node,
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        if (node == null) {
            throw ValueParsers.wrong("node", "a node", null);
        }
        Config options = new Config(config, KeyGroup.graph(KeyGroup.SMALLEST_CLIQUE));
        int minSize = options.count(Keys.MIN_SIZE);
        GraphSelection selection = undirected(nodeLabel, relationshipType, options);
        return call(options).stream(call -> {
            Core core = Core.of(Projection.around(node, tx, selection, call.job()), minSize, call.job());
            return core.rows(new MaximalCliques(core.graph, minSize, call.job())::addNextTo, call);
        });
    }

    @Procedure(name = "cliqueperc.cliques.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("How many cliques there are of each size.")
    public Stream<Rows.CliqueStats> stats(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, KeyGroup.graph(KeyGroup.SMALLEST_CLIQUE));
        int minSize = options.count(Keys.MIN_SIZE);
        GraphSelection selection = undirected(nodeLabel, relationshipType, options);
        List<CliqueCounts> counts = call(options)
                .result(job -> CliqueCounts.of(core(selection.forNumbers(), minSize, job).graph, minSize, job));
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
        Config options = new Config(config, KeyGroup.graph(KeyGroup.CLIQUE_GRAPH));
        int size = ValueParsers.clamp(ValueParsers.whole("k", k, 2));
        boolean forest = options.get(Keys.SPANNING_FOREST);
        GraphSelection selection = undirected(nodeLabel, relationshipType, options);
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

    private static GraphSelection undirected(
            @Nullable Object nodeLabel, @Nullable Object relationshipType, Config config) {
        GraphSelection selection = GraphSelection.of(nodeLabel, relationshipType, config, false);
        if (selection.rules().direction() == Direction.DIRECTED) {
            throw new IllegalArgumentException(
                    "direction 'directed' applies to communities, not to maximal cliques. Use 'any' or 'mutual'.");
        }
        return selection;
    }

    private ProcedureCall call(Config config) {
        return new ProcedureCall(this, config.concurrency(), "Ask for larger cliques, select a smaller graph");
    }

    private Core core(GraphSelection selection, int minSize, Job job) {
        return Core.of(Projection.load(tx, selection, job, job.memory()), minSize, job);
    }

    private record Core(Projection projection, OrderedGraph graph) {
        static Core of(Projection projection, int minSize, Job job) {
            return new Core(projection, OrderedGraph.of(projection.graph(), minSize, job));
        }

        /** The source appends its next clique, or returns false. */
        ProcedureCall.Cursor<Rows.Clique> rows(Predicate<IntLists> source, ProcedureCall call) {
            RowNodes nodes = holdNodes(call);
            IntLists current = new IntLists(call.job().memory());
            return () -> {
                current.clear();
                return source.test(current) ? new Rows.Clique(current.size(0), row(current, 0, nodes)) : null;
            };
        }

        RowNodes holdNodes(ProcedureCall call) {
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
