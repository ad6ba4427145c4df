package org.cliqueperc.cli.read.format.nested;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;

/**
 * Graphviz's DOT. Subgraphs are flattened, and only the first graph is read. JGraphT's importer is no alternative: it
 * drops the edges of {@code a -- {b c}} where b and c have been named before, and refuses letters beyond Latin-1.
 */
public final class DotFormat extends GraphFormat {
    public DotFormat() {
        super("Graphviz DOT", "dot", "gv");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        String start = input.start();
        return start.contains("{")
                && input.startsWith(
                        "(?s)(/\\*.*?\\*/\\s*){0,9}(strict\\s+)?(di)?graph(\\s+[^\\s\"{]+|\\s*\"[^\"]*\")?\\s*\\{(?!'|}\\n\\S)");
    }

    /** A long comment may stand at the top. */
    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return (input.hasExtension("dot") || input.hasExtension("gv"))
                && input.text().head().contains("{");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        new Reader(new DotTokens(input.text().whole()), network).read();
    }

    private static final class Reader {
        private final DotTokens tokens;
        private final NetworkBuilder network;

        /** A subgraph that is named again is the same one, with the nodes that it has so far. */
        private final Map<String, Set<Integer>> subgraphs = new HashMap<>();

        Reader(DotTokens tokens, NetworkBuilder network) {
            this.tokens = tokens;
            this.network = network;
        }

        void read() {
            tokens.skip("strict");
            boolean directed = tokens.skip("digraph");
            if (!directed) {
                tokens.require("graph");
            }
            network.setDirected(directed);
            if (!tokens.isAt("{")) {
                tokens.name();
            }
            block(new LinkedHashSet<>(), new Attributes(), 1);
            tokens.skip(";");
            if (!tokens.isAtEnd()) {
                network.leaveOut("the rest of the file from line " + tokens.line());
            }
        }

        /** Adds the nodes that are named between the braces to the members. Defaults hold until the closing one. */
        private void block(Set<Integer> members, Attributes inherited, int depth) {
            InputLimits.requireShallow(depth, tokens.line());
            tokens.require("{");
            Attributes edgeDefaults = inherited;
            while (!tokens.skip("}")) {
                if (tokens.skip("edge")) {
                    edgeDefaults = attributes().withDefaults(edgeDefaults);
                } else if (tokens.skip("node") || tokens.skip("graph")) {
                    attributes();
                } else if (!tokens.skip(";")) {
                    statement(members, edgeDefaults, depth);
                }
            }
        }

        /** Nodes, a subgraph, or a chain of them in which all of one link have an edge to all of the next. */
        private void statement(Set<Integer> members, Attributes edgeDefaults, int depth) {
            long line = tokens.line();
            List<Set<Integer>> chain = new ArrayList<>();
            do {
                chain.add(tokens.isAt("subgraph") || tokens.isAt("{") ? subgraph(edgeDefaults, depth) : nodes());
            } while (tokens.skip("--") || tokens.skip("->"));
            chain.forEach(members::addAll);
            Attributes values = attributes();
            if (chain.size() == 1) {
                chain.get(0).forEach(node -> describe(node, values));
            }
            values.withDefaults(edgeDefaults);
            for (int link = 1; link < chain.size(); link++) {
                for (int source : chain.get(link - 1)) {
                    for (int target : chain.get(link)) {
                        values.addEdge(source, target, line, network);
                    }
                }
            }
        }

        private Set<Integer> subgraph(Attributes edgeDefaults, int depth) {
            boolean isNamed = tokens.skip("subgraph") && !tokens.isAt("{");
            Set<Integer> members = isNamed
                    ? subgraphs.computeIfAbsent(tokens.name(), name -> new LinkedHashSet<>())
                    : new LinkedHashSet<>();
            if (!isNamed || tokens.isAt("{")) {
                block(members, edgeDefaults, depth + 1);
            }
            return members;
        }

        /** None for a setting of the graph, such as rankdir=LR. A port after a colon is a place on the same node. */
        private Set<Integer> nodes() {
            Set<Integer> nodes = new LinkedHashSet<>();
            do {
                String name = tokens.name();
                if (tokens.skip("=")) {
                    tokens.name();
                } else {
                    nodes.add(network.node(name));
                }
                while (tokens.skip(":")) {
                    tokens.name();
                }
            } while (tokens.skip(","));
            return nodes;
        }

        /** A label is laid out with \n, \l and \r, and \N stands for the node's own name. */
        private void describe(int node, Attributes values) {
            String label = values.get("label");
            new Attributes()
                    .put("label", label.contains("\\N") ? "" : label.replaceAll("(\\\\[nlr]|\\s)++", " "))
                    .put("bipartite", values.get("bipartite"))
                    .describeNode(node, network);
        }

        /** The last value of a name holds. */
        private Attributes attributes() {
            Map<String, String> given = new HashMap<>();
            while (tokens.skip("[")) {
                while (!tokens.skip("]")) {
                    if (!tokens.skip(",") && !tokens.skip(";")) {
                        String name = tokens.name();
                        given.put(name, tokens.skip("=") ? tokens.name() : "true");
                    }
                }
            }
            Attributes values = new Attributes();
            given.forEach(values::put);
            return values;
        }
    }
}
