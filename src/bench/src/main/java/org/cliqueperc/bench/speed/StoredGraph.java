package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Digest;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.demo.TemporaryNeo4j;
import org.cliqueperc.job.Job;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A graph in a Neo4j of its own, as {@code (:Node {id})-[:LINK {weight}]->(:Node)}. */
record StoredGraph(Dataset graph, GraphDatabaseService database) {
    private static final int BATCH = 20_000;
    private static final double SHARE_FOR_WARMING = 0.03;

    /** The database lasts as long as the action. */
    static void with(Dataset graph, Consumer<StoredGraph> action) {
        with(graph, settings -> {}, action);
    }

    static void with(Dataset graph, Consumer<DatabaseManagementServiceBuilder> settings, Consumer<StoredGraph> action) {
        try (TemporaryNeo4j neo4j = new TemporaryNeo4j()) {
            StoredGraph stored = new StoredGraph(graph, neo4j.startWith(settings));
            stored.store();
            action.accept(stored);
        } catch (IOException | KernelException | QueryExecutionException e) {
            throw new BenchmarkException("Neo4j failed on " + graph.name() + ": " + e.getMessage(), e);
        }
    }

    private void store() {
        String[] nodes = new String[graph.vertexCount()];
        inBatches(nodes.length, (tx, vertex) -> {
            Node node = tx.createNode(Label.label("Node"));
            node.setProperty("id", graph.id(vertex));
            nodes[vertex] = node.getElementId();
        });
        inBatches(graph.edgeCount(), (tx, edge) -> {
            Relationship link = tx.getNodeByElementId(nodes[graph.source(edge)])
                    .createRelationshipTo(
                            tx.getNodeByElementId(nodes[graph.target(edge)]), RelationshipType.withName("LINK"));
            if (graph.isWeighted()) {
                link.setProperty("weight", graph.weight(edge));
            }
        });
    }

    private void inBatches(int count, ObjIntConsumer<Transaction> step) {
        for (int from = 0; from < count; from += BATCH) {
            try (Transaction tx = database.beginTx()) {
                IntStream.range(from, Math.min(count, from + BATCH)).forEach(item -> step.accept(tx, item));
                tx.commit();
            }
        }
    }

    /** In a transaction of its own, without a cap. */
    List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
        return database.executeTransactionally(
                query, parameters, result -> result.stream().toList());
    }

    /** So that a query too slow to repeat is not timed with its planning. */
    void plan(String query, Map<String, Object> parameters) {
        database.executeTransactionally("EXPLAIN " + query, parameters);
    }

    /** One transaction, on the clock until it has committed. */
    <T> Supplier<T> transaction(double cap, Job job, Function<Transaction, T> work) {
        return () -> {
            try (Transaction tx = database.beginTx((long) Math.ceil(1000 * cap) + 1, TimeUnit.MILLISECONDS)) {
                T result = work.apply(tx);
                tx.commit();
                return result;
            } catch (RuntimeException e) {
                // If the transaction timed out, the job's cap has passed too.
                job.checkpoint();
                throw e;
            }
        };
    }

    <T> Timing<T> time(SuiteContext bench, Function<Transaction, T> work, Predicate<T> check) {
        double cap = bench.options().cap();
        return bench.stopwatch().time(1, cap, job -> transaction(cap, job, work), check);
    }

    /** For a {@link org.cliqueperc.bench.harness.Race}: takes every row of a query with all its columns, as a client would. */
    Supplier<Timing<?>> rival(SuiteContext bench, String query, Map<String, Object> parameters, long expectedRows) {
        double cap = bench.options().cap();
        Function<Transaction, Long> takeRows = tx -> {
            long[] rows = {0};
            tx.execute(query, parameters).accept(row -> ++rows[0] > 0);
            return rows[0];
        };
        Supplier<Timing<?>> run = () -> {
            Timing<Long> timing = Stopwatch.once(1, cap, job -> transaction(cap, job, takeRows));
            return timing.confirmed(
                    timing.finished() && BenchmarkException.requireEqual(query, expectedRows, timing.value()));
        };
        long warm = System.nanoTime() + (long) (bench.options().cap() * SHARE_FOR_WARMING * 1e9);
        while (run.get().finished() && System.nanoTime() < warm) {
            // Until the compiler has caught up.
        }
        return run;
    }

    long count(String query) {
        return number(rows(query + " RETURN count(*) AS count", Map.of()).get(0), "count");
    }

    static long number(Map<String, Object> row, String column) {
        return (Long) Objects.requireNonNull(row.get(column), column);
    }

    /** Of a row's column {@code ids}. */
    static List<Long> ids(Map<String, Object> row) {
        return ((List<?>) Objects.requireNonNull(row.get("ids")))
                .stream().map(Long.class::cast).toList();
    }

    static String digest(List<List<Long>> communities) {
        return Digest.of(communities.stream().map(ids -> ids.stream().mapToLong(id -> id)));
    }
}
