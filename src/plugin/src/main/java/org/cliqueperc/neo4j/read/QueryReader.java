package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.QueryExecutionType.QueryType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Streams the rows of a user's query into an edge list. A row with a null end adds its other end as a lone node. */
final class QueryReader {
    private static final String PHASE = "running the query";
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String WEIGHT = "weight";

    /** It has no meaning here, but GDS projection queries return it. */
    private static final String TYPE = "type";

    private final Transaction tx;
    private final GraphSelection selection;
    private final NodeNumbers nodes;
    private final GraphReading reading;
    private final Job job;
    private final Pulse pulse;
    private long rowNumber;

    /** The planner's estimate, which is doubled whenever the rows pass it. */
    private long expectedRows = 1;

    QueryReader(Transaction tx, GraphSelection selection, NodeNumbers nodes, GraphReading reading, Job job) {
        this.tx = tx;
        this.selection = selection;
        this.nodes = nodes;
        this.reading = reading;
        this.job = job;
        this.pulse = job.pulse();
    }

    void read(String query) {
        job.begin(PHASE, expectedRows);
        List<String> columns = checkedColumns(query);
        job.begin(PHASE, expectedRows);
        boolean weighted = columns.contains(WEIGHT);
        boolean lasting = columns.contains(WindowOptions.END_TIME);
        try (Result rows = tx.execute(query, selection.parameters())) {
            if (rows.getQueryExecutionType().isExplained()) {
                throw new IllegalArgumentException(
                        "The query starts with EXPLAIN and so has no rows. Remove that word.");
            }
            InnerQueries.forEachRow(rows, row -> add(row, weighted, lasting));
        }
    }

    /** Only plans the query: inside a .write procedure, Neo4j would let it change the database. */
    private List<String> checkedColumns(String query) {
        try (Result plan = tx.execute("EXPLAIN " + query, selection.parameters())) {
            if (plan.getQueryExecutionType().queryType() != QueryType.READ_ONLY) {
                throw new IllegalArgumentException(
                        "The query must be read-only, but it writes or administers. Run that part on its own first.");
            }
            checkColumns(plan.columns());
            if (plan.getExecutionPlanDescription().getArguments().get("EstimatedRows") instanceof Number rows) {
                expectedRows = Math.max(1, rows.longValue());
            }
            return plan.columns();
        } catch (QueryExecutionException e) {
            if (e.getStatusCode().startsWith("Neo.ClientError.Statement")) {
                throw new IllegalArgumentException("The query is not valid: " + e.getMessage());
            }
            throw e;
        }
    }

    private void checkColumns(List<String> columns) {
        List<String> needed = new ArrayList<>(List.of(SOURCE, TARGET));
        List<String> optional = new ArrayList<>();
        (selection.needsWeights() ? needed : optional).add(WEIGHT);
        if (reading.times != null) {
            needed.add(WindowOptions.TIME);
            optional.add(WindowOptions.END_TIME);
        }
        String remedy = " Return " + String.join(", ", needed)
                + (optional.isEmpty() ? "" : " and, if you like, " + String.join(" and ", optional))
                + ", as in RETURN a AS source, b AS target.";
        for (String column : needed) {
            if (!columns.contains(column)) {
                throw new IllegalArgumentException(
                        "The query returns " + columns + " but no column '" + column + "'." + remedy);
            }
        }
        for (String column : columns) {
            if (!needed.contains(column) && !optional.contains(column) && !column.equals(TYPE)) {
                throw new IllegalArgumentException("The query's column '" + column + "' has no meaning here." + remedy);
            }
        }
    }

    private void add(Result.ResultRow row, boolean weighted, boolean lasting) {
        countRow();
        int source = number(SOURCE, row.get(SOURCE));
        int target = number(TARGET, row.get(TARGET));
        if (source == NodeNumbers.ABSENT || target == NodeNumbers.ABSENT || source == target) {
            return;
        }
        Supplier<String> owner = () -> "row " + rowNumber + " of the query, between the nodes with elementId '"
                + elementId(source) + "' and '" + elementId(target) + "',";
        if (weighted) {
            reading.edges.add(
                    source,
                    target,
                    WeightValues.of(row.get(WEIGHT), selection.defaultWeight(), () -> "The weight in " + owner.get()));
        } else {
            reading.edges.add(source, target);
        }
        if (reading.times != null) {
            reading.times.add(
                    row.get(WindowOptions.TIME),
                    lasting ? row.get(WindowOptions.END_TIME) : null,
                    lasting,
                    1,
                    owner,
                    Supplier::get);
        }
    }

    private void countRow() {
        if (++rowNumber > expectedRows) {
            expectedRows *= 2;
            job.begin(PHASE, expectedRows);
            job.advance(rowNumber - 1);
        }
        job.advance(1);
        pulse.tick(GraphReading.COST);
    }

    private int number(String column, @Nullable Object value) {
        if (value == null) {
            return NodeNumbers.ABSENT;
        }
        if (value instanceof Node node) {
            return nodes.add(InternalIds.ofStored(node, () -> cell(column)));
        }
        if (value instanceof Long id
                && (nodes.contains(id) || InternalIds.find(tx, id).isPresent())) {
            return nodes.add(id);
        }
        Optional<Node> found = value instanceof String elementId ? InternalIds.find(tx, elementId) : Optional.empty();
        return nodes.add(InternalIds.of(found.orElseThrow(
                () -> ValueParsers.wrong(cell(column), "a node, or the id() or elementId() of one", value))));
    }

    private String elementId(int number) {
        return InternalIds.node(tx, nodes.id(number)).getElementId();
    }

    private String cell(String column) {
        return "The column '" + column + "' in row " + rowNumber + " of the query";
    }
}
