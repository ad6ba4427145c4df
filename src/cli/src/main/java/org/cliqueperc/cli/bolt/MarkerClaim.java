package org.cliqueperc.cli.bolt;

import static org.cliqueperc.stored.StoredNames.EXTRAS;
import static org.cliqueperc.stored.StoredNames.MARKER_LABEL;
import static org.cliqueperc.stored.StoredNames.STAMP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionCallback;
import org.neo4j.driver.TransactionContext;

/**
 * This run's right to change a result. Its marker has the status 'writing' and a random token, which each batch checks
 * under the marker's lock. So a run that another has taken for broken stops at its next batch, and two never mix.
 */
final class MarkerClaim {
    /** Only an unfinished result of the command line has this property. The marker lists it as an extra. */
    static final String TOKEN = STAMP + "Writer";

    /** The label is no pattern here, lest the planner scan it. It is checked because ids are reused. */
    private static final String MARKER =
            "MATCH (m) WHERE elementId(m) = $marker AND '" + MARKER_LABEL + "' IN labels(m) ";

    private final Database database;
    private final String name;
    private final String marker;
    private final String token;

    private MarkerClaim(Database database, String name, String marker, String token) {
        this.database = database;
        this.name = name;
        this.marker = marker;
        this.token = token;
    }

    /** Of two runs that create one name at once, at least the later sees both markers, and backs off. */
    static MarkerClaim ofNew(Database database, String name, Map<String, Object> properties) {
        String token = UUID.randomUUID().toString();
        Map<String, Object> claimed = new HashMap<>(properties);
        claimed.putAll(Map.of(TOKEN, token, EXTRAS, TOKEN));
        String marker = database.write(
                tx -> tx.run("CREATE (m:" + MARKER_LABEL + " $claimed) RETURN elementId(m)", Map.of("claimed", claimed))
                        .single()
                        .get(0)
                        .asString());
        MarkerClaim claim = new MarkerClaim(database, name, marker, token);
        String namesakes = "MATCH (m:" + MARKER_LABEL + ") WHERE m." + STAMP + " = $claimed." + STAMP + " RETURN m";
        if (claim.batch(tx ->
                        tx.run(namesakes, Map.of("claimed", claimed)).list().size())
                > 1) {
            claim.deleteMarker();
            throw claim.taken();
        }
        return claim;
    }

    /** It fails if the marker has changed since its properties were read. */
    static MarkerClaim ofExisting(Database database, String name, String marker, Map<String, Object> properties) {
        MarkerClaim claim =
                new MarkerClaim(database, name, marker, UUID.randomUUID().toString());
        String extras = properties.get(EXTRAS) instanceof String listed
                ? listed + (listed.contains(TOKEN) ? "" : "," + TOKEN)
                : TOKEN;
        database.write(tx -> {
            if (!claim.lock(tx).equals(properties)) {
                throw claim.taken();
            }
            return claim.set(tx, Map.of(TOKEN, claim.token, EXTRAS, extras, StoredNames.STATUS, StoredNames.WRITING));
        });
        return claim;
    }

    /** Runs one transaction, if the result is still this run's. */
    <T> T batch(TransactionCallback<T> work) {
        return database.write(tx -> {
            if (!token.equals(lock(tx).get(TOKEN))) {
                throw taken();
            }
            return work.execute(tx);
        });
    }

    /** This is for a new marker, whose only extra is the token. */
    void complete(boolean overlapsTruncated) {
        Map<String, @Nullable Object> changes = new HashMap<>();
        changes.put(StoredNames.STATUS, StoredNames.COMPLETE);
        changes.put(StoredNames.OVERLAPS_TRUNCATED, overlapsTruncated);
        changes.put(TOKEN, null);
        changes.put(EXTRAS, null);
        batch(tx -> set(tx, changes));
    }

    void deleteMarker() {
        batch(tx -> tx.run(MARKER + "DELETE m", Map.of("marker", marker)).consume());
    }

    /** Setting a property to itself takes the lock first. Returns the properties, and none if the marker is gone. */
    private Map<String, Object> lock(TransactionContext tx) {
        List<Record> found = tx.run(
                        MARKER + "SET m." + StoredNames.NAME + " = m." + StoredNames.NAME + " RETURN properties(m)",
                        Map.of("marker", marker))
                .list();
        return found.isEmpty() ? Map.of() : found.get(0).get(0).asMap();
    }

    private Object set(TransactionContext tx, Map<String, ? extends @Nullable Object> changes) {
        return tx.run(MARKER + "SET m += $changes", Map.of("marker", marker, "changes", changes))
                .consume();
    }

    private InputException taken() {
        return new InputException(
                "Someone else is writing or clearing the result '" + name + "'. Wait for that, or use another name.");
    }
}
