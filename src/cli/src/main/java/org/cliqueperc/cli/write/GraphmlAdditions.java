package org.cliqueperc.cli.write;

import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;
import org.jspecify.annotations.Nullable;

/** What a GraphML output adds to a graph, and which of its edges it keeps, whether it is written anew or copied. */
final class GraphmlAdditions {
    /** The attributes. Gephi shows a node's {@code label}, and Cytoscape its {@code name}. */
    enum AddedKey {
        K("k", "graph", "int"),
        LABEL("label", "node", "string"),
        NAME("name", "node", "string"),
        COMMUNITY_COUNT("communityCount", "node", "int"),
        COMMUNITIES("communities", "node", "string"),
        PRIMARY("primaryCommunityId", "node", "int");

        final String attribute;
        final String owner;
        private final String type;

        AddedKey(String attribute, String owner, String type) {
            this.attribute = attribute;
            this.owner = owner;
            this.type = type;
        }

        /** A result replaces that of an earlier run, while a name gives way to the input's own. */
        boolean isResult() {
            return this != LABEL && this != NAME;
        }
    }

    private final Findings findings;
    private final MemberStrengths strengths;
    private final Map<AddedKey, String> ids = new EnumMap<>(AddedKey.class);
    private @Nullable LongOpenHashSet pairs;

    GraphmlAdditions(Findings findings, Job job) {
        this.findings = findings;
        this.strengths = MemberStrengths.of(findings.graph(), findings.communities(), false, job);
    }

    /** Returns the key's element. Only a key that has been declared gets data. */
    String declare(AddedKey key, String id) {
        ids.put(key, id);
        return "<key id=\"" + id + "\" for=\"" + key.owner + "\" attr.name=\"" + key.attribute + "\" attr.type=\""
                + key.type + "\"/>\n";
    }

    /** The best communities have no k in common. */
    String ofGraph() {
        return findings.best() != null ? "" : data(AddedKey.K, findings.chosen().k());
    }

    String ofNode(int node) {
        String name = Text.markup(findings.names().get(node));
        String always = data(AddedKey.LABEL, name)
                + data(AddedKey.NAME, name)
                + data(AddedKey.COMMUNITY_COUNT, strengths.countOf(node));
        if (strengths.countOf(node) == 0) {
            return always;
        }
        String communities = Arrays.stream(strengths.communitiesOf(node))
                .mapToObj(Integer::toString)
                .collect(joining(","));
        return always + data(AddedKey.COMMUNITIES, communities) + data(AddedKey.PRIMARY, strengths.primary(node));
    }

    /** An edge of the input stays unless the options have dropped its pair. */
    boolean keepsEdge(int source, int target) {
        if (!findings.isThinned()) {
            return true;
        }
        if (pairs == null) {
            Graph graph = findings.graph();
            pairs = new LongOpenHashSet(graph.edgeCount());
            for (int node = 0; node < graph.vertexCount(); node++) {
                for (int edge = graph.start(node); edge < graph.end(node); edge++) {
                    pairs.add(pair(node, graph.neighbour(edge)));
                }
            }
        }
        return pairs.contains(pair(source, target));
    }

    private static long pair(int a, int b) {
        return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
    }

    private String data(AddedKey key, Object value) {
        return ids.containsKey(key) ? "<data key=\"" + ids.get(key) + "\">" + value + "</data>" : "";
    }
}
