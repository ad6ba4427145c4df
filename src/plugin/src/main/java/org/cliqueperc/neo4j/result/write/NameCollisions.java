package org.cliqueperc.neo4j.result.write;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.result.find.SharedScans;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Where the labels and properties that a result puts on members meet those of the user or of another result. */
final class NameCollisions {
    private static final int BYTES_PER_LABEL = 128;

    /** An edited marker could name any range of k. */
    private static final int MOST_LEVELS = 10_000;

    private NameCollisions() {}

    /** Looks at all nodes, since a label that is also the user's would no longer list a community. */
    static void refuseForeignLabels(Transaction tx, WantedContent content, OwnershipClaims claims, Job job) {
        if (content.layout.labelPrefix() == null) {
            return;
        }
        job.memory().charge((long) BYTES_PER_LABEL * content.count());
        Set<String> wanted = IntStream.range(0, content.count())
                .mapToObj(community -> content.layout.label(content.mark(community)))
                .collect(Collectors.toSet());
        Consumer<Node> check = node -> {
            for (Label label : node.getLabels()) {
                if (wanted.contains(label.name()) && !claims.ownsLabel(node, label.name())) {
                    throw EntityDifference.labelTaken(node, label.name());
                }
            }
            job.checkpoint();
        };
        if (SharedScans.hasLabelIndex(tx)) {
            wanted.forEach(label -> SharedScans.forEach(tx.findNodes(Label.label(label)), check));
        } else {
            SharedScans.forEach(tx.getAllNodes().iterator(), check);
        }
    }

    /** Two results may write one property on different nodes, but a query for an id there would then mix them. */
    static Optional<String> noticeOfSharedProperty(
            Transaction tx, String name, MembershipLayout layout, int minK, int maxK) {
        List<String> own = layout.propertyKeys(minK, maxK);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Set<String> notices = new TreeSet<>();
        SharedScans.forEach(tx.findNodes(StoredFormat.MARKER), marker -> {
            Object other = marker.getProperty(StoredNames.NAME, "");
            if (StoredFormat.isMarker(marker) && !name.equals(other)) {
                int highest = Math.min(MOST_LEVELS, StoredFormat.count(marker, StoredNames.MAX_K));
                MembershipLayout.of(marker)
                        .propertyKeys(StoredFormat.count(marker, StoredNames.MIN_K), highest)
                        .stream()
                        .filter(own::contains)
                        .findFirst()
                        .ifPresent(
                                key -> notices.add(
                                        "The result '" + other + "' also writes the property '" + key
                                                + "', so their ids collide there: choose another name for that property in one of them."));
            }
        });
        return notices.stream().findFirst();
    }
}
