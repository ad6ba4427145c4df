package org.cliqueperc.cli.bolt;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.Value;

/** Streams the selected graph in one read transaction. */
public final class DatabaseReader {
    /** This is a row's work in the units of a {@link Pulse}, which reports progress. */
    static final int ROW_COST = 256;

    private static final int MOST_LISTED_NAMES = 10;

    private final Database database;
    private final DatabaseSelection selection;
    private final boolean needsNodes;
    private final Job job;
    private @Nullable ReadNodes nodes;

    /** A result can be stored only for nodes, so needsNodes refuses a query that returns names. */
    public DatabaseReader(Database database, DatabaseSelection selection, boolean needsNodes, Job job) {
        this.database = database;
        this.selection = selection;
        this.needsNodes = needsNodes;
        this.job = job;
    }

    public InputGraph read() {
        RowCollector rows = database.read(tx -> {
            requireKnownNames(tx);
            RowCollector collector = new RowCollector(selection);
            String query = selection.query();
            if (query == null) {
                scan(tx, collector);
            } else {
                new QueryRows(collector, selection.nameKey(), needsNodes).read(tx, query, job);
            }
            return collector;
        });
        nodes = rows.numberNodes();
        return rows.graph(database.title(), nodes);
    }

    /** Those of the graph that has been read. */
    public ReadNodes nodes() {
        return Objects.requireNonNull(nodes);
    }

    private void scan(TransactionContext tx, RowCollector collector) {
        job.begin(
                "reading the database",
                tx.run(selection.countQuery()).single().get(0).asLong());
        Pulse pulse = job.pulse();
        boolean isWeighted = selection.weightProperty() != null;
        for (Result rows = tx.run(selection.scanQuery()); rows.hasNext(); ) {
            Record row = rows.next();
            long id = row.get(0).asLong();
            collector.addNode(id, row.get(1).asString(), row.get(2).asObject());
            for (Value end : row.get(3).values()) {
                if (isWeighted) {
                    collector.addEdge(id, end.get(0).asLong(), end.get(1).asObject());
                } else {
                    collector.addEdge(id, end.asLong());
                }
            }
            job.advance(1);
            pulse.tick(ROW_COST);
        }
    }

    /** Cypher takes a misspelt name for one that nothing has, and would give an empty graph. */
    private void requireKnownNames(TransactionContext tx) {
        requireKnown(
                tx,
                "label",
                "db.labels",
                Stream.concat(selection.labels().stream(), selection.via().stream())
                        .toList());
        requireKnown(tx, "relationship type", "db.relationshipTypes", selection.types());
        requireKnown(
                tx,
                "property",
                "db.propertyKeys",
                Stream.of(selection.weightProperty(), selection.nameProperty())
                        .filter(Objects::nonNull)
                        .toList());
    }

    private static void requireKnown(TransactionContext tx, String kind, String procedure, List<String> names) {
        if (names.isEmpty()) {
            return;
        }
        List<String> known =
                tx.run("CALL " + procedure + "()").list(row -> row.get(0).asString());
        for (String name : names) {
            if (!known.contains(name)) {
                List<String> alike =
                        known.stream().filter(name::equalsIgnoreCase).toList();
                List<String> shown = (alike.isEmpty() ? known : alike)
                        .stream().sorted().limit(MOST_LISTED_NAMES).toList();
                throw new InputException("The database has no " + kind + " '" + name + "'. "
                        + (shown.isEmpty()
                                ? "It has none at all, so check --database."
                                : "Give one that it has, such as '" + String.join("', '", shown) + "'."));
            }
        }
    }
}
