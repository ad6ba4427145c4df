package org.cliqueperc.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.NumberedEdges;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.read.InputGraph.EdgeKind;
import org.cliqueperc.cli.read.XmlDocument;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;

/** The graph with each node's communities, under the ids of the input and with its direction. */
public final class GraphmlWriter {
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            """;
    private static final String WEIGHT_KEY =
            "<key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n";

    private final Findings findings;
    private final GraphmlAdditions additions;
    private final List<String> ids;
    private final Writer out;

    private GraphmlWriter(Findings findings, GraphmlAdditions additions, Writer out) {
        this.findings = findings;
        this.additions = additions;
        this.ids = writtenIds(findings.input().ids());
        this.out = out;
    }

    /** An input that is GraphML itself is copied, unless the graph is a projection of it. */
    public static void write(Findings findings, Writer out, Job job) throws IOException {
        GraphmlAdditions additions = new GraphmlAdditions(findings, job);
        XmlDocument document = findings.input().graphml();
        if (document != null && !findings.input().isTwoMode()) {
            GraphmlCopier.copy(document, findings.input().ids(), additions, out);
        } else {
            new GraphmlWriter(findings, additions, out).writeDocument();
        }
    }

    /** Two ids that XML cannot hold could become one, so then all nodes are numbered. */
    private static List<String> writtenIds(List<String> ids) {
        return ids.stream().allMatch(id -> Text.printable(id).equals(id))
                ? ids.stream().map(Text::markup).toList()
                : IntStream.range(0, ids.size()).mapToObj(node -> "n" + node).toList();
    }

    private void writeDocument() throws IOException {
        InputGraph input = findings.input();
        NumberedEdges arcs = input.edgeKind() == EdgeKind.DIRECTED ? input.edges() : null;
        out.write(START);
        for (GraphmlAdditions.AddedKey key : GraphmlAdditions.AddedKey.values()) {
            out.write(additions.declare(key, key.attribute));
        }
        out.write((arcs != null ? arcs.isWeighted() : findings.graph().isWeighted()) ? WEIGHT_KEY : "");
        out.write("<graph edgedefault=\"" + (arcs != null ? "directed" : "undirected") + "\">" + additions.ofGraph()
                + "\n");
        for (int node = 0; node < ids.size(); node++) {
            out.write("<node id=\"" + ids.get(node) + "\">" + additions.ofNode(node) + "</node>\n");
        }
        if (arcs != null) {
            writeArcs(arcs);
        } else {
            writePairs(findings.graph());
        }
        out.write("</graph>\n</graphml>\n");
    }

    /** NetworkX refuses a document that mixes directed and undirected edges, so one of the latter is an arc each way. */
    private void writeArcs(NumberedEdges arcs) throws IOException {
        for (int edge = 0; edge < arcs.edgeCount(); edge++) {
            if (additions.keepsEdge(arcs.source(edge), arcs.target(edge))) {
                String weight = arcs.isWeighted() ? weight(arcs.weight(edge)) : "";
                writeEdge(arcs.source(edge), arcs.target(edge), weight);
                if (!arcs.isDirected(edge)) {
                    writeEdge(arcs.target(edge), arcs.source(edge), weight);
                }
            }
        }
    }

    private void writePairs(Graph graph) throws IOException {
        for (int node = 0; node < graph.vertexCount(); node++) {
            for (int edge = graph.start(node); edge < graph.end(node); edge++) {
                if (graph.neighbour(edge) > node) {
                    writeEdge(node, graph.neighbour(edge), graph.isWeighted() ? weight(graph.weight(edge)) : "");
                }
            }
        }
    }

    private void writeEdge(int source, int target, String content) throws IOException {
        out.write("<edge source=\"" + ids.get(source) + "\" target=\"" + ids.get(target) + "\""
                + (content.isEmpty() ? "/>\n" : ">" + content + "</edge>\n"));
    }

    private static String weight(double weight) {
        return "<data key=\"weight\">" + weight + "</data>";
    }
}
