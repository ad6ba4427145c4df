package org.cliqueperc.neo4j.read;

import java.util.List;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.Selection;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.NodeNumbers;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.QueryExecutionType.QueryType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Streams the rows of a user's query into an edge list. A row with a null end adds its other end as a lone node. */
final class QueryReader {
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String WEIGHT = "weight";

    private final Selection selection;
    private final NodeNumbers nodes;
    private final EdgeList edges;
    private final Job job;
    private final Pulse pulse;
    private long rowNumber;

    QueryReader(Selection selection, NodeNumbers nodes, EdgeList edges, Job job) {
        this.selection = selection;
        this.nodes = nodes;
        this.edges = edges;
        this.job = job;
        this.pulse = job.pulse();
    }

    void read(Transaction tx, String query) {
        job.begin("running the query", 0);
        boolean weighted = checkedColumns(tx, query).contains(WEIGHT);
        try (Result rows = tx.execute(query, selection.parameters())) {
            if (rows.getQueryExecutionType().isExplained()) {
                throw new IllegalArgumentException(
                        "The query starts with EXPLAIN and so has no rows. Remove that word.");
            }
            rows.accept(row -> {
                add(row, weighted);
                return true;
            });
        }
    }

    /** Only plans the query: inside a .write procedure, Neo4j would let it change the database. */
    private List<String> checkedColumns(Transaction tx, String query) {
        try (Result plan = tx.execute("EXPLAIN " + query, selection.parameters())) {
            if (plan.getQueryExecutionType().queryType() != QueryType.READ_ONLY) {
                throw new IllegalArgumentException(
                        "The query must be read-only, but it writes or administers. Run that part on its own first.");
            }
            checkColumns(plan.columns());
            return plan.columns();
        } catch (QueryExecutionException e) {
            if (e.getStatusCode().startsWith("Neo.ClientError.Statement")) {
                throw new IllegalArgumentException("The query is not valid: " + e.getMessage());
            }
            throw e;
        }
    }

    private void checkColumns(List<String> columns) {
        List<String> needed = selection.needsWeights() ? List.of(SOURCE, TARGET, WEIGHT) : List.of(SOURCE, TARGET);
        for (String column : needed) {
            if (!columns.contains(column)) {
                throw new IllegalArgumentException("The query returns " + columns + " but no column '" + column
                        + "'. End it as in RETURN a AS source, b AS target"
                        + (needed.contains(WEIGHT) ? ", w AS weight." : "."));
            }
        }
        for (String column : columns) {
            if (!needed.contains(column) && !column.equals(WEIGHT)) {
                throw new IllegalArgumentException("The query's column '" + column
                        + "' has no meaning here. Return only source, target and, if you like, weight.");
            }
        }
    }

    private void add(Result.ResultRow row, boolean weighted) {
        rowNumber++;
        pulse.tick(StoreReader.READ_COST);
        int source = number(SOURCE, row.get(SOURCE));
        int target = number(TARGET, row.get(TARGET));
        if (source == NodeNumbers.ABSENT || target == NodeNumbers.ABSENT || source == target) {
            return;
        }
        if (weighted) {
            edges.add(
                    source,
                    target,
                    Weights.of(
                            row.get(WEIGHT),
                            selection.defaultWeight(),
                            () -> "The weight in row "
                                    + rowNumber + " of the query, between the nodes with elementId '"
                                    + row.getNode(SOURCE).getElementId()
                                    + "' and '" + row.getNode(TARGET).getElementId() + "',"));
        } else {
            edges.add(source, target);
        }
    }

    private int number(String column, @Nullable Object value) {
        if (value == null) {
            return NodeNumbers.ABSENT;
        }
        if (value instanceof Node node) {
            return nodes.add(Ids.ofStored(node, () -> cell(column)));
        }
        throw Values.wrong(cell(column), "a node", value);
    }

    private String cell(String column) {
        return "The column '" + column + "' in row " + rowNumber + " of the query";
    }
}
