package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.write.WantedContent.Link;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** How the result's relationships to one stored community differ from the wanted ones. It holds ids, not entities. */
final class LinkDifference {
    private static final int BYTES_PER_LINK = 160;

    final Map<Link, Map<String, Object>> missing = new LinkedHashMap<>();

    /** The wanted properties, by relationship id. */
    final Map<Long, Map<String, Object>> outdated = new HashMap<>();

    final List<Long> surplus = new ArrayList<>();

    private record Found(long id, Map<String, Object> wanted) {}

    /** It calls {@code alive} for each relationship that it reads. */
    LinkDifference(Node node, int community, WantedContent content, Runnable alive, Job job) {
        content.forEachLinkTo(community, missing::put);
        job.memory().charge((long) BYTES_PER_LINK * missing.size());
        Map<Link, Found> found = new HashMap<>();
        try (ResourceIterable<Relationship> incoming = node.getRelationships(Direction.INCOMING)) {
            for (Relationship relationship : incoming) {
                Map<String, Object> present = relationship.getAllProperties();
                if (present.containsKey(StoredNames.STAMP)) {
                    compare(relationship, present, found);
                }
                alive.run();
            }
        }
    }

    private void compare(Relationship relationship, Map<String, Object> present, Map<Link, Found> found) {
        Link link = new Link(relationship.getType().name(), InternalIds.ofStart(relationship));
        EntityKind part = EntityKind.ofLink(link.type());
        Map<String, Object> wanted = missing.remove(link);
        Found twin = wanted == null ? found.get(link) : null;
        // Merging two members doubles a relationship. One that the user has added to is the one to keep.
        if (twin != null && part.addition(present).isPresent()) {
            surplus.add(twin.id);
            outdated.remove(twin.id);
            wanted = twin.wanted;
        }
        long id = InternalIds.of(relationship);
        if (wanted == null) {
            surplus.add(id);
            return;
        }
        found.put(link, new Found(id, wanted));
        if (!wanted.equals(present)
                && EntityDifference.of(relationship, part, present, wanted).size() > 0) {
            outdated.put(id, wanted);
        }
    }

    boolean isEmpty() {
        return missing.isEmpty() && outdated.isEmpty() && surplus.isEmpty();
    }
}
