package org.cliqueperc.neo4j.result.upgrade;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.read.ScanProgress;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A result in format 1, as far as its marker and its community nodes tell. */
final class FormatOneResult {
    private static final int BYTES_PER_COMMUNITY = 256;

    final OwnershipClaims claims;
    final MembershipLayout layout;
    final boolean isComplete;

    /** Empty unless its ids may still mean what they did. */
    final Optional<FormatOneLedger> ledger;

    final NavigableMap<CommunityKey, Community> communities = new TreeMap<>();
    final Map<Long, CommunityKey> placesByNode = new HashMap<>();

    private final int minK;
    private final int maxK;
    private final Pattern labelPattern;

    record Community(long nodeId, int size, long serial) {}

    FormatOneResult(Transaction tx, String name, Node marker, Job job) {
        claims = new OwnershipClaims(StoredNames.keyOf(name));
        layout = MembershipLayout.of(marker);
        isComplete = StoredNames.COMPLETE.equals(marker.getProperty(StoredNames.STATUS, null));
        minK = Math.max(0, StoredFormat.count(marker, StoredNames.MIN_K));
        maxK = layout.everyK() ? StoredFormat.count(marker, StoredNames.MAX_K) : minK;
        labelPattern = Pattern.compile(Pattern.quote(layout.labelPrefix() + "_k") + "(\\d{1,9})_(\\d{1,9})");
        Optional<FormatOneLedger> written = FormatOneLedger.read(marker, job);
        ledger = written.filter(found -> found.isAtHome || fitsEveryNode(tx, found, job));
        forEachCommunityNode(tx, job, node -> {
            if (name.equals(node.getProperty(StoredNames.NAME, null)) && !add(node, job)) {
                throw new IllegalStateException("The result '" + name + "' has community "
                        + CommunityKey.of(node).id()
                        + " at k=" + CommunityKey.of(node).k()
                        + " twice, so one node is a copy. Delete the copy, or give it another name.");
            }
        });
        written.ifPresent(sizes -> addRenamed(tx, sizes, job));
    }

    /** A dump keeps the ids although it changes the anchor. */
    private boolean fitsEveryNode(Transaction tx, FormatOneLedger found, Job job) {
        job.begin("checking stored members", Math.max(1, found.nodeIds().size()));
        return layout.marksMembers()
                && found.nodeIds().stream().allMatch(nodeId -> {
                    job.advance(1);
                    job.checkpoint();
                    return InternalIds.find(tx, nodeId)
                            .filter(node -> hasAllMarks(node, found.placesOf(nodeId)))
                            .isPresent();
                });
    }

    /** A community that fills a gap in this result, and whose name is no result's, was renamed by the user. */
    private void addRenamed(Transaction tx, FormatOneLedger sizes, Job job) {
        Set<Object> resultNames = new HashSet<>();
        try (Stream<Node> markers = tx.findNodes(StoredFormat.MARKER).stream()) {
            markers.forEach(marker -> resultNames.add(marker.getProperty(StoredNames.NAME, "")));
        }
        forEachCommunityNode(tx, job, node -> {
            if (!resultNames.contains(node.getProperty(StoredNames.NAME, ""))
                    && sizes.has(CommunityKey.of(node), StoredFormat.count(node, StoredNames.SIZE))
                    && !communities.containsKey(CommunityKey.of(node))
                    && hasNoStrangers(node)) {
                add(node, job);
            }
        });
    }

    private boolean hasNoStrangers(Node community) {
        String type = layout.relationshipType();
        if (type == null || ledger.isEmpty()) {
            return true;
        }
        CommunityKey place = CommunityKey.of(community);
        try (Stream<Relationship> memberships =
                community.getRelationships(Direction.INCOMING, RelationshipType.withName(type)).stream()) {
            return memberships.allMatch(membership -> ledger.get().lists(InternalIds.ofStart(membership), place));
        }
    }

    /** Those with this result's stamp are from an interrupted upgrade. */
    private void forEachCommunityNode(Transaction tx, Job job, Consumer<Node> visitor) {
        ScanProgress progress =
                ScanProgress.ofNodes(tx, "finding stored communities", List.of(StoredFormat.COMMUNITY.name()), job);
        try (Stream<Node> all = tx.findNodes(StoredFormat.COMMUNITY).stream()) {
            all.forEach(node -> {
                progress.step();
                job.checkpoint();
                if (StoredFormat.isCommunity(node)
                        && claims.isOwnStamp(node.getProperty(StoredNames.STAMP, claims.key()))) {
                    visitor.accept(node);
                }
            });
        }
    }

    private boolean add(Node node, Job job) {
        job.memory().charge(BYTES_PER_COMMUNITY);
        placesByNode.put(InternalIds.of(node), CommunityKey.of(node));
        Community community =
                new Community(InternalIds.of(node), StoredFormat.count(node, StoredNames.SIZE), communities.size());
        return communities.putIfAbsent(CommunityKey.of(node), community) == null;
    }

    /** The places that a node's labels and properties name, whoever wrote them. */
    Set<CommunityKey> placesShownOn(Node node) {
        Set<CommunityKey> places = new TreeSet<>();
        if (layout.labelPrefix() != null) {
            for (Label label : node.getLabels()) {
                Matcher parts = labelPattern.matcher(label.name());
                if (parts.matches()) {
                    places.add(new CommunityKey(Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2))));
                }
            }
        }
        for (int k = minK; layout.property() != null && k <= maxK; k++) {
            for (long id : StoredFormat.numbers(node.getProperty(layout.propertyKey(k), null))) {
                places.add(new CommunityKey(k, id));
            }
        }
        places.removeIf(place -> place.k() < minK || place.k() > maxK);
        return places;
    }

    boolean hasAllMarks(Node node, Collection<CommunityKey> places) {
        MemberMarks marks = layout.marks(places);
        MemberMarks found = marksOn(node, marks);
        return found.labels().size() == marks.labels().size()
                && found.properties().size() == marks.properties().size();
    }

    /** Those of the marks that the node has, unedited. */
    static MemberMarks marksOn(Node node, MemberMarks marks) {
        Set<String> labels = new HashSet<>(marks.labels());
        labels.removeIf(label -> !node.hasLabel(Label.label(label)));
        Map<String, Object> properties = new HashMap<>();
        marks.properties().forEach((key, ids) -> {
            Object value = node.getProperty(key, null);
            if (value != null && value.getClass().isArray() && Objects.deepEquals(StoredFormat.numbers(value), ids)) {
                properties.put(key, value);
            }
        });
        return new MemberMarks(labels, properties);
    }
}
