package org.cliqueperc.cli.bolt;

import static org.cliqueperc.stored.StoredNames.COMMUNITY_LABEL;
import static org.cliqueperc.stored.StoredNames.EXTRAS;
import static org.cliqueperc.stored.StoredNames.FORMAT_VERSION;
import static org.cliqueperc.stored.StoredNames.MARKER_LABEL;
import static org.cliqueperc.stored.StoredNames.NAME;
import static org.cliqueperc.stored.StoredNames.STAMP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.job.Job;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.types.Node;

/** What a database holds under a result's name, and whether the command line may write there or remove it. */
public final class ExistingResult {
    /** So many communities are named in one query. */
    private static final int CHUNK = 2000;

    private static final String NODES = "MATCH (n:%s) WHERE n." + NAME + " = $name OR n." + STAMP + " = $key RETURN n";

    /** It has a row for each kind of relationship. One is the result's if it is stamped and points to a community of it. */
    private static final String LINKS = """
            UNWIND $ids AS id MATCH (n) WHERE elementId(n) = id MATCH (n)-[r]-() WITH n, r, endNode(r) AS e
            RETURN type(r), coalesce(r.%1$s IS NOT NULL AND e:%2$s AND e.%1$s = $key, false), keys(r), r.%3$s,
                min(elementId(n))""".formatted(STAMP, COMMUNITY_LABEL, EXTRAS);

    final String name;
    final List<String> communities = new ArrayList<>();

    private final Database database;
    private final Set<Object> serials = new HashSet<>();
    private String key;
    private @Nullable Node marker;

    /** This is the first thing found that would be lost with the result, or that only the plugin can remove. */
    private @Nullable String obstacle;

    /** This is a node of the user's own that queries for the name would take for a part of the result. */
    private @Nullable Node namesake;

    private ExistingResult(Database database, String name) {
        this.database = database;
        this.name = name;
        this.key = StoredNames.keyOf(name);
    }

    public static ExistingResult find(Database database, String name) {
        return database.read(tx -> {
            ExistingResult found = new ExistingResult(database, name);
            // A marker that was renamed to this name has the key of its first one, so it must be read first.
            for (String label : List.of(MARKER_LABEL, COMMUNITY_LABEL)) {
                Result rows = tx.run(NODES.formatted(label), Map.of("name", name, "key", found.key));
                while (rows.hasNext()) {
                    found.add(rows.next().get(0).asNode(), label);
                }
            }
            return found;
        });
    }

    /** A broken write of the command line does not take the name, and neither does a result that is to be cleared. */
    public void requireWritable(boolean isToBeCleared) {
        if (namesake != null) {
            throw new InputException("The node with elementId '" + namesake.elementId() + "' is named '" + name
                    + "' but belongs to no result of cliqueperc. Use another name, or rename that node.");
        }
        if (!isEmpty() && !isToBeCleared && !isBrokenWrite()) {
            throw new InputException("The database has a result '" + name + "' already. Add --clear with that name to"
                    + " replace it, or use another name.");
        }
    }

    /** Reads all relationships of the result, and changes nothing. */
    public void requireRemovable(Job job) {
        job.begin("checking the stored result", 0);
        if (obstacle == null && !isEmpty()) {
            obstacle = database.read(this::findOtherObstacle);
        }
        if (obstacle != null) {
            throw new InputException("The result '" + name + "' " + obstacle + " Nothing was removed.");
        }
    }

    boolean isEmpty() {
        return marker == null && communities.isEmpty();
    }

    String key() {
        return key;
    }

    @Nullable
    Node marker() {
        return marker;
    }

    List<List<String>> communityChunks() {
        List<List<String>> chunks = new ArrayList<>();
        for (int from = 0; from < communities.size(); from += CHUNK) {
            chunks.add(communities.subList(from, Math.min(communities.size(), from + CHUNK)));
        }
        return chunks;
    }

    private boolean isBrokenWrite() {
        return marker != null && marker.containsKey(MarkerClaim.TOKEN) && !hasStatus(StoredNames.COMPLETE);
    }

    private boolean hasStatus(String status) {
        return marker != null && status.equals(marker.get(StoredNames.STATUS).asObject());
    }

    private void add(Node node, String label) {
        Map<String, Object> properties = node.asMap();
        if (label.equals(MARKER_LABEL) && (node.containsKey(STAMP) || node.containsKey(FORMAT_VERSION))) {
            addMarker(node, properties);
            noteAdditions(node, label, EntityKind.MARKER, properties);
        } else if (key.equals(properties.get(STAMP))) {
            communities.add(node.elementId());
            if (node.containsKey(StoredNames.SERIAL) && !serials.add(properties.get(StoredNames.SERIAL))) {
                note("has a community twice, so the node with elementId '" + node.elementId()
                        + "' or its twin is a copy. Delete the copy first.");
            }
            noteAdditions(node, label, EntityKind.COMMUNITY, properties);
        } else if (!node.containsKey(STAMP)) {
            namesake = node;
        }
    }

    private void addMarker(Node node, Map<String, Object> properties) {
        Object version = properties.getOrDefault(FORMAT_VERSION, StoredNames.VERSION);
        if (marker != null) {
            note("has two " + MARKER_LABEL + " nodes, so one is a copy. Delete the copy first.");
        } else if (!name.equals(properties.get(NAME))) {
            note("has been renamed to '" + properties.get(NAME) + "'. Use that name, or a new one.");
        } else if (!(version instanceof Number number) || number.doubleValue() != StoredNames.VERSION) {
            note("has formatVersion " + version + ", which only the plugin can clear. Use another name.");
        } else if (StoredProperties.marksMembers(properties)) {
            note("has labels or properties on its members, which only the plugin can clear. Use another name.");
        }
        marker = node;
        key = properties.get(STAMP) instanceof String stamp ? stamp : key;
    }

    private void noteAdditions(Node node, String ownLabel, EntityKind kind, Map<String, Object> properties) {
        for (String label : node.labels()) {
            if (!label.equals(ownLabel)) {
                note(carrying("the label '" + label + "'", node.elementId()));
            }
        }
        kind.addition(properties)
                .ifPresent(property -> note(carrying("the property '" + property + "'", node.elementId())));
    }

    private void note(String found) {
        obstacle = obstacle == null ? found : obstacle;
    }

    private @Nullable String findOtherObstacle(TransactionContext tx) {
        List<List<String>> chunks = communityChunks();
        chunks.add(marker == null ? List.of() : List.of(marker.elementId()));
        for (List<String> ids : chunks) {
            for (Record kind : tx.run(LINKS, Map.of("ids", ids, "key", key)).list()) {
                noteAdditions(kind);
            }
        }
        // The marker of an unfinished rewrite by the plugin no longer says what the earlier write put on members.
        String marked = "MATCH (n) WHERE n[$roster] IS NOT NULL RETURN 1 LIMIT 1";
        if (!hasStatus(StoredNames.COMPLETE)
                && !isBrokenWrite()
                && tx.run(marked, Map.of("roster", STAMP + "_" + key)).hasNext()) {
            note("has labels or properties on its members, which only the plugin can clear. Use another name.");
        }
        return obstacle;
    }

    private void noteAdditions(Record kindOfLink) {
        String type = kindOfLink.get(0).asString();
        String node = kindOfLink.get(4).asString();
        if (!kindOfLink.get(1).asBoolean()) {
            note(carrying("your own " + type + " relationship", node));
        }
        Map<String, Object> extras =
                Map.of(EXTRAS, String.valueOf(kindOfLink.get(3).asObject()));
        for (String property : kindOfLink.get(2).asList(value -> value.asString())) {
            if (!EntityKind.ofLink(type).owns(property, extras)) {
                note(carrying("a relationship of type " + type + " with the property '" + property + "'", node));
            }
        }
    }

    private static String carrying(String addition, String elementId) {
        return "carries " + addition + " at the node with elementId '" + elementId
                + "', which would be lost. Remove that first, or use another name.";
    }
}
