package org.cliqueperc.cli.bolt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.TypeSystem;

/**
 * Reads the rows of a user's query as edges. The ends are all nodes, or all names as in a file. A row with a null end adds
 * its other end as a lone node.
 */
final class QueryRows {
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String WEIGHT = "weight";

    /** The last has no meaning here, but GDS projection queries return it. */
    private static final List<String> COLUMNS = List.of(SOURCE, TARGET, WEIGHT, "type");

    private static final long NO_END = -1;
    private static final int ROWS_PER_REPORT = 100_000;
    private static final TypeSystem TYPES = TypeSystem.getDefault();

    private final RowCollector collector;
    private final String nameKey;
    private final boolean needsNodes;
    private final Map<String, Long> idsOfNames = new HashMap<>();
    private boolean hasNodes;
    private long rowCount;

    QueryRows(RowCollector collector, String nameKey, boolean needsNodes) {
        this.collector = collector;
        this.nameKey = nameKey;
        this.needsNodes = needsNodes;
    }

    void read(TransactionContext tx, String query, Job job) {
        job.begin("running the query", 0);
        Result rows = tx.run(query);
        List<String> columns = rows.keys();
        if (!columns.contains(SOURCE) || !columns.contains(TARGET) || !COLUMNS.containsAll(columns)) {
            throw new InputException("--query returns the columns " + columns
                    + ". Return source, target and, if you like, weight, as in RETURN a AS source, b AS target.");
        }
        boolean isWeighted = columns.contains(WEIGHT);
        Pulse pulse = job.pulse();
        while (rows.hasNext()) {
            if (++rowCount % ROWS_PER_REPORT == 0) {
                job.begin("running the query, row " + rowCount, 0);
            }
            add(rows.next(), isWeighted);
            pulse.tick(DatabaseReader.ROW_COST);
        }
    }

    private void add(Record row, boolean isWeighted) {
        long source = idOf(row.get(SOURCE));
        long target = idOf(row.get(TARGET));
        if (hasNodes && !idsOfNames.isEmpty()) {
            throw new InputException(
                    "By row " + rowCount + ", --query has returned both nodes and names. Return one kind.");
        }
        if (source == NO_END || target == NO_END) {
            return;
        }
        if (isWeighted) {
            collector.addEdge(source, target, row.get(WEIGHT).asObject());
        } else {
            collector.addEdge(source, target);
        }
    }

    @SuppressWarnings("deprecation") // Only the internal id gives the plugin's order of nodes.
    private long idOf(Value end) {
        if (end.isNull()) {
            return NO_END;
        }
        if (end.hasType(TYPES.NODE())) {
            Node node = end.asNode();
            if (!collector.has(node.id())) {
                collector.addNode(node.id(), node.elementId(), node.get(nameKey).asObject());
            }
            hasNodes = true;
            return node.id();
        }
        if (needsNodes || !(end.hasType(TYPES.STRING()) || end.hasType(TYPES.NUMBER()))) {
            throw new InputException("In row " + rowCount + " of --query, an end is of the type "
                    + end.type().name() + ". Return nodes"
                    + (needsNodes ? ", which --write needs to link to." : ", or strings or numbers that name them."));
        }
        String name = String.valueOf(end.asObject());
        long id = idsOfNames.computeIfAbsent(name, unused -> (long) idsOfNames.size());
        collector.addNode(id, name, null);
        return id;
    }
}
