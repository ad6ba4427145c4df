package org.cliqueperc.neo4j.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.stored.Recipe;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The arguments of a refresh, which make a {@link WriteTask} together with the stored recipe. */
public final class RefreshCall {
    public final String name;
    public final WriteOptions.Changes changes;
    public final int concurrency;

    /** This is absent for a whole refresh. */
    public final Optional<List<Node>> around;

    private final Config config;

    public RefreshCall(@Nullable Object name, @Nullable Map<String, @Nullable Object> map) {
        this.name = ValueParsers.text("name", name);
        this.config = new Config(map, KeyGroup.graph(KeyGroup.CHANGES, KeyGroup.REFRESHING));
        Keys.all()
                .forEach(key -> config.refuse(
                        key,
                        key.group() == KeyGroup.GRAPH && !WriteTask.OF_ONE_CALL.contains(key),
                        "a refresh, which runs the stored recipe. To change that, call the .write procedure again"));
        this.changes = WriteOptions.Changes.of(config);
        this.concurrency = config.concurrency();
        this.around = config.find(WriteKeys.AROUND);
        around.ifPresent(nodes -> nodes.forEach(node -> InternalIds.ofStored(node, () -> "A node in 'around'")));
        config.require(Keys.PARAMETERS, config.find(Keys.QUERY).isPresent(), "with a query");
        config.find(Keys.PARAMETERS);
    }

    /** Checks the recipe in a marker's properties like any call's arguments, since the user may have edited it. */
    public WriteTask taskFrom(Map<String, Object> marker) {
        Recipe recipe = checked(() -> Recipe.of(marker))
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The result '" + name + "' has no recipe, as is true of those from"
                                        + " an earlier release. Write it once more with the call that made it, and then it can be refreshed."));
        if (recipe.fromQuery() && !config.has(Keys.QUERY)) {
            throw new IllegalArgumentException(
                    "The result '" + name + "' comes from a query, whose text is never stored."
                            + " Give it again, as in {query: '...', parameters: {}}.");
        }
        config.refuse(
                Keys.QUERY,
                !recipe.fromQuery(),
                "the result '" + name + "', which does not come from a query. Remove it");
        return checked(() -> WriteTask.of(
                recipe.procedure(), recipe.nodeLabel(), recipe.relationshipType(), recipe.k(), keysFor(recipe)));
    }

    private Map<String, @Nullable Object> keysFor(Recipe recipe) {
        Map<String, @Nullable Object> keys = new HashMap<>(recipe.config());
        for (Key<?> key : WriteTask.OF_ONE_CALL) {
            if (keys.containsKey(key.name())) {
                throw new IllegalArgumentException(key + " belongs to one call, and cannot be stored.");
            }
            config.given(key).ifPresent(value -> keys.put(key.name(), value));
        }
        keys.put(WriteKeys.NAME.name(), name);
        keys.put(WriteKeys.KEEP_IDS.name(), true);
        keys.putIfAbsent(WriteKeys.ON_REMOVED.name(), ValueParsers.nameOf(WriteKeys.OnRemoved.ARCHIVE));
        return keys;
    }

    private <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            // Neo4j would show only the message of a cause.
            throw new IllegalArgumentException("The recipe of the result '" + name + "' is not valid: " + e.getMessage()
                    + " Correct the marker's properties that begin with " + Recipe.PREFIX
                    + ", or write the result again.");
        }
    }
}
