package org.cliqueperc.neo4j.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * What a sample of the selected nodes' relationships reaches outside the selection. Where most of them lead out, the
 * data is probably two-mode.
 *
 * @param labels enough of them that each node reached has one, in alphabetical order
 */
record OtherMode(Set<String> labels, long leadingOut, long stayingIn) {
    private static final int SAMPLED_NODES = 20_000;
    private static final int RELATIONSHIPS_PER_NODE = 100;

    /** For a selection in the database. */
    static OtherMode sample(Transaction tx, GraphSelection selection, long[] nodeIds, Job job) {
        StoreSelection selector = new StoreSelection(tx, selection);
        Set<String> labels = new TreeSet<>();
        long leadingOut = 0;
        long stayingIn = 0;
        Pulse pulse = job.pulse();
        for (int vertex = 0; vertex < nodeIds.length; vertex += 1 + nodeIds.length / SAMPLED_NODES) {
            Node node = InternalIds.node(tx, nodeIds[vertex]);
            try (Stream<Relationship> attached = selector.relationshipsOf(node, Direction.BOTH).stream()) {
                for (Relationship relationship :
                        attached.limit(RELATIONSHIPS_PER_NODE).toList()) {
                    Node other = relationship.getOtherNode(node);
                    if (Arrays.binarySearch(nodeIds, InternalIds.of(other)) >= 0) {
                        stayingIn++;
                    } else if (!StoredFormat.isCommunity(other)) {
                        leadingOut++;
                        addLabel(other, labels);
                    }
                    pulse.tick(GraphReading.COST);
                }
            }
        }
        return new OtherMode(labels, leadingOut, stayingIn);
    }

    private static void addLabel(Node node, Set<String> labels) {
        List<String> own = StreamSupport.stream(node.getLabels().spliterator(), false)
                .map(Label::name)
                .toList();
        if (!own.isEmpty() && Collections.disjoint(own, labels)) {
            labels.add(own.get(0));
        }
    }

    boolean isLikely() {
        return !labels.isEmpty() && leadingOut > stayingIn;
    }

    /** As in {@code reach Paper nodes: for two-mode data add via: 'Paper'.} */
    String advice() {
        List<String> names = List.copyOf(labels);
        String last = names.get(names.size() - 1);
        String quoted = names.stream()
                .map(name -> "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'")
                .collect(Collectors.joining(", "));
        return "reach "
                + (names.size() == 1 ? last : String.join(", ", names.subList(0, names.size() - 1)) + " and " + last)
                + " nodes: for two-mode data add via: " + (names.size() == 1 ? quoted : "[" + quoted + "]")
                + (stayingIn > 0 ? ", includeDirect: true." : ".");
    }
}
