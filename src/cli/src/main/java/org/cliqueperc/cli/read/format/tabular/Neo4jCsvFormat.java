package org.cliqueperc.cli.read.format.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Row;

/**
 * The tables in which APOC and Bloom export a graph. APOC gives a row to each node and then to each relationship; Bloom
 * gives one to each relationship, with both its nodes.
 */
public final class Neo4jCsvFormat extends GraphFormat {
    public Neo4jCsvFormat() {
        super("a CSV export of Neo4j", "neo4j", "apoc", "bloom");
    }

    @Override
    public boolean isSuggestedBy(GraphInput input) {
        List<Row> sample = input.table().sample();
        return !sample.isEmpty()
                && (isApoc(sample.get(0).cells()) || isBloom(sample.get(0).cells()));
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        if (!isSuggestedBy(input)) {
            throw new InputException(input + " has neither APOC's columns _id, _start and _end, nor Bloom's "
                    + "~start_node_id and ~end_node_id. Leave out --format to read it as an edge list.");
        }
        List<String> header = input.table().sample().get(0).cells();
        Stream<Row> rows = input.table().rows().filter(row -> !row.cells().equals(header));
        network.setDirected(true);
        if (isApoc(header)) {
            rows.forEach(row -> addApocRow(row, header, network));
        } else {
            rows.forEach(row -> addBloomRow(row, header, network));
        }
    }

    private static boolean isApoc(List<String> header) {
        return Stream.of("_id", "_start", "_end")
                .allMatch(title -> header.contains(title) || header.contains(title + ":id"));
    }

    private static boolean isBloom(List<String> header) {
        return header.contains("~start_node_id") && header.contains("~end_node_id");
    }

    /** Nodes and relationships may both have a 'name' or a 'weight', but a row fills only its own columns. */
    private static void addApocRow(Row row, List<String> header, NetworkBuilder network) {
        Attributes values = valuesOf(row, header, "");
        if (!values.get("_start").isEmpty() && !values.get("_end").isEmpty()) {
            values.addEdge(network.node(values.get("_start")), network.node(values.get("_end")), row.line(), network);
        } else if (values.get("_start").isEmpty() && !values.get("_id").isEmpty()) {
            values.describeStoredNode(network.node(values.get("_id")), network);
        } else {
            throw row.error(
                    "this is neither a node with an _id nor a relationship with _start and _end. Check that the file is whole.");
        }
    }

    private static void addBloomRow(Row row, List<String> header, NetworkBuilder network) {
        List<Integer> ends = new ArrayList<>();
        for (String end : List.of("~start_node_", "~end_node_")) {
            String id = row.cell(header.indexOf(end + "id"));
            if (!id.isEmpty()) {
                int node = network.node(id);
                valuesOf(row, header, end + "property_").describeStoredNode(node, network);
                ends.add(node);
            }
        }
        if (ends.size() == 2) {
            valuesOf(row, header, "~relationship_property_").addEdge(ends.get(0), ends.get(1), row.line(), network);
        }
    }

    /** The cells whose titles have a prefix, by the rest of the title. APOC may add a type there, as in weight:float. */
    private static Attributes valuesOf(Row row, List<String> header, String prefix) {
        Attributes values = new Attributes();
        for (int column = 0; column < Math.min(row.width(), header.size()); column++) {
            String title = header.get(column);
            if (title.startsWith(prefix)) {
                int type = title.indexOf(':', prefix.length());
                values.put(title.substring(prefix.length(), type < 0 ? title.length() : type), row.cell(column));
            }
        }
        return values;
    }
}
