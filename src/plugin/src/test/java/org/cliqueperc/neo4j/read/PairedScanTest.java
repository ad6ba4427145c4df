package org.cliqueperc.neo4j.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.internal.helpers.collection.Iterators;

/** In a database of its own, since the pairing depends on the ids. */
@Slow
class PairedScanTest {
    private static final String CREATE = "UNWIND range(1, %d) AS i CREATE ()-[:%s {weight: i}]->()";

    /** Returns how many relationships it took from the store's scan. */
    private static int assertReadsLikeTheTypeAlone(Transaction tx, String name) {
        RelationshipType type = RelationshipType.withName(name);
        AtomicInteger taken = new AtomicInteger();
        try (ResourceIterator<Relationship> all = tx.getAllRelationships().iterator();
                ResourceIterator<Relationship> alone = tx.findRelationships(type)) {
            Iterator<Relationship> counted =
                    all.stream().peek(unused -> taken.incrementAndGet()).iterator();
            try (PairedScan paired =
                    new PairedScan(tx.findRelationships(type), Iterators.asResourceIterator(counted))) {
                assertThat(rows(paired)).isNotEmpty().isEqualTo(rows(alone));
            }
        }
        return taken.get();
    }

    private static List<String> rows(ResourceIterator<Relationship> scan) {
        return scan.stream()
                .map(link -> link + " " + link.getStartNode() + link.getEndNode() + link.getProperty("weight", null))
                .toList();
    }

    @Test
    void readsTheTypeWhateverLiesBetween() {
        try (Neo4j neo4j = Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .build()) {
            GraphDatabaseService database = neo4j.defaultDatabaseService();
            database.executeTransactionally(CREATE.formatted(500, "CALLED") + "-[:KNOWS]->()");
            database.executeTransactionally(CREATE.formatted(9000, "BOUGHT"));
            database.executeTransactionally(CREATE.formatted(100, "CALLED"));
            database.executeTransactionally(CREATE.formatted(100, "LIKES"));
            try (Transaction tx = database.beginTx()) {
                assertThat(assertReadsLikeTheTypeAlone(tx, "CALLED")).isBetween(500, 1000);
                assertThat(assertReadsLikeTheTypeAlone(tx, "BOUGHT")).isEqualTo(10_000);
                assertThat(assertReadsLikeTheTypeAlone(tx, "LIKES")).isZero();

                tx.execute("MATCH ()-[r]->() WHERE r.weight % 3 = 0 DELETE r");
                tx.execute("MATCH ()-[r]->() WHERE r.weight % 5 = 0 SET r.weight = -1");
                assertThat(assertReadsLikeTheTypeAlone(tx, "BOUGHT")).isGreaterThan(6000);

                tx.execute(CREATE.formatted(5, "BOUGHT"));
                assertReadsLikeTheTypeAlone(tx, "BOUGHT");
                assertReadsLikeTheTypeAlone(tx, "CALLED");
            }
        }
    }
}
