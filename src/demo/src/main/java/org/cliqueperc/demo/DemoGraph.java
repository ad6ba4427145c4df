package org.cliqueperc.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.ObjIntConsumer;
import org.apache.commons.io.IOUtils;
import org.cliqueperc.cli.read.Network;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A graph that the demo has stored. Its nodes have a {@code name}; its relationships may have a {@code weight}. */
record DemoGraph(String title, String label, String type) {
    private static final String SAMPLE_SCRIPT = "/org/cliqueperc/demo/01-load-sample.cypher";
    private static final int CHANGES_PER_TRANSACTION = 20_000;

    static DemoGraph storeSample(GraphDatabaseService database) throws IOException {
        database.executeTransactionally(IOUtils.resourceToString(SAMPLE_SCRIPT, UTF_8));
        return new DemoGraph("Les Miserables (Knuth, The Stanford GraphBase)", "Person", "FRIEND");
    }

    static DemoGraph store(GraphDatabaseService database, String title, Network network) {
        DemoGraph graph = new DemoGraph(title, "Node", "LINK");
        String[] elementIds = new String[network.names().size()];
        inBatches(database, elementIds.length, (transaction, index) -> {
            Node node = transaction.createNode(Label.label(graph.label));
            node.setProperty("name", network.names().get(index));
            elementIds[index] = node.getElementId();
        });
        inBatches(database, network.edgeCount(), (transaction, edge) -> {
            Node source = transaction.getNodeByElementId(elementIds[network.source(edge)]);
            Node target = transaction.getNodeByElementId(elementIds[network.target(edge)]);
            Relationship relationship = source.createRelationshipTo(target, RelationshipType.withName(graph.type));
            if (network.isWeighted()) {
                relationship.setProperty("weight", network.weight(edge));
            }
        });
        return graph;
    }

    /** The first two arguments of a procedure call. */
    String selectors() {
        return "'" + label + "', '" + type + "'";
    }

    private static void inBatches(GraphDatabaseService database, int count, ObjIntConsumer<Transaction> change) {
        for (int from = 0; from < count; from += CHANGES_PER_TRANSACTION) {
            try (Transaction transaction = database.beginTx()) {
                for (int index = from; index < Math.min(count, from + CHANGES_PER_TRANSACTION); index++) {
                    change.accept(transaction, index);
                }
                transaction.commit();
            }
        }
    }
}
