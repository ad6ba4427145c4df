package org.cliqueperc.cli.write;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;

/** The graph with each node's communities. Gephi shows a node's {@code label}, and Cytoscape its {@code name}. */
public final class GraphmlWriter {
    private static final String KEYS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="k" for="graph" attr.name="k" attr.type="int"/>
            <key id="label" for="node" attr.name="label" attr.type="string"/>
            <key id="name" for="node" attr.name="name" attr.type="string"/>
            <key id="communities" for="node" attr.name="communities" attr.type="string"/>
            <key id="communityCount" for="node" attr.name="communityCount" attr.type="int"/>
            <key id="primaryCommunityId" for="node" attr.name="primaryCommunityId" attr.type="int"/>
            """;
    private static final String WEIGHT_KEY =
            "<key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n";

    private GraphmlWriter() {}

    public static void write(Findings findings, Writer out, Job job) throws IOException {
        Graph graph = findings.graph();
        MemberStrengths strengths = MemberStrengths.of(graph, findings.chosen().communities(), false, job);
        out.write(KEYS + (graph.isWeighted() ? WEIGHT_KEY : ""));
        out.write("<graph edgedefault=\"undirected\">"
                + data("k", findings.chosen().k()) + "\n");
        for (int node = 0; node < graph.vertexCount(); node++) {
            String name = Text.markup(findings.names().get(node));
            out.write("<node id=\"n" + node + "\">" + data("label", name) + data("name", name));
            out.write(data("communityCount", strengths.countOf(node)));
            if (strengths.countOf(node) > 0) {
                String ids = Arrays.stream(strengths.communitiesOf(node))
                        .mapToObj(Integer::toString)
                        .collect(joining(","));
                out.write(data("communities", ids) + data("primaryCommunityId", strengths.primary(node)));
            }
            out.write("</node>\n");
        }
        for (int node = 0; node < graph.vertexCount(); node++) {
            for (int edge = graph.start(node); edge < graph.end(node); edge++) {
                if (graph.neighbour(edge) > node) {
                    out.write("<edge source=\"n" + node + "\" target=\"n" + graph.neighbour(edge) + "\""
                            + (graph.isWeighted() ? ">" + data("weight", graph.weight(edge)) + "</edge>\n" : "/>\n"));
                }
            }
        }
        out.write("</graph>\n</graphml>\n");
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }
}
