package org.cliqueperc.neo4j;

import java.util.concurrent.atomic.AtomicInteger;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.internal.id.IdController;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** One Neo4j with the plugin for all tests in a JVM, since starting it takes seconds. */
public final class TestDatabase {
    private static final Neo4j SERVER = start();
    private static final Cypher SHARED = new Cypher(SERVER.boltURI());

    private TestDatabase() {}

    /** Without nodes. Labels and other tokens of earlier tests remain. */
    public static Cypher empty() {
        SHARED.clear();
        return SHARED;
    }

    /** Neo4j would get to it by itself within seconds. */
    static void freeDeletedIds() {
        ((GraphDatabaseAPI) SERVER.defaultDatabaseService())
                .getDependencyResolver()
                .resolveDependency(IdController.class)
                .maintenance();
    }

    /** Runs the work, and terminates whatever call of the plugin is running once so many transactions have committed. */
    static void terminatingAfter(int commits, Runnable work) {
        AtomicInteger left = new AtomicInteger(commits);
        TransactionEventListener<Object> terminator = new TransactionEventListenerAdapter<>() {
            @Override
            public void afterCommit(TransactionData data, Object state, GraphDatabaseService database) {
                if (left.decrementAndGet() == 0) {
                    SHARED.run("""
                            SHOW TRANSACTIONS YIELD transactionId AS id, statusDetails WHERE statusDetails STARTS WITH 'cliqueperc'
                            TERMINATE TRANSACTIONS id YIELD message RETURN message""");
                }
            }
        };
        String name = SERVER.defaultDatabaseService().databaseName();
        SERVER.databaseManagementService().registerTransactionEventListener(name, terminator);
        try {
            work.run();
        } finally {
            SERVER.databaseManagementService().unregisterTransactionEventListener(name, terminator);
        }
    }

    private static Neo4j start() {
        Neo4jBuilder builder = Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(GraphDatabaseSettings.udc_enabled, false);
        Plugin.PROCEDURES.forEach(builder::withProcedure);
        Plugin.FUNCTIONS.forEach(builder::withFunction);
        Neo4j neo4j = builder.build();
        Runtime.getRuntime().addShutdownHook(new Thread(neo4j::close));
        return neo4j;
    }
}
