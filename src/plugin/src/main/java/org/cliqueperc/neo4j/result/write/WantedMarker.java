package org.cliqueperc.neo4j.result.write;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.find.CommunityDirectory;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.stored.Recipe;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;

/** What a result's marker should say, while the rest is being written and afterwards. */
final class WantedMarker {
    final long maxK;

    private final Map<String, Object> properties;
    private final CommunityMatching matching;

    /** This is null unless the marker should have one. */
    private final @Nullable CommunityDirectory directory;

    /** The task is null for clearing. Whatever lies outside a region stays as the present marker has it. */
    WantedMarker(
            @Nullable WriteTask task,
            StoredResult stored,
            Map<String, Object> present,
            WantedContent content,
            FreshResult result,
            boolean overlapsTruncated) {
        this.matching = content.matching;
        Region region = content.region;
        long minK = task == null ? 0 : task.percolation().minK();
        long highest = matching.places.stream().mapToLong(CommunityKey::k).max().orElse(minK);
        this.maxK = region == null ? highest : region.maxKWith(highest);
        long count = content.count() + (region == null ? 0 : region.outsideCount());
        this.properties = StoredProperties.marker(
                stored.name, stored.claims.key(), minK, maxK, count, overlapsTruncated, matching.nextIds());
        properties.putAll(content.layout.toProperties());
        properties.putAll(result.details().ofMarker());
        properties.put(StoredNames.NEXT_SERIAL, matching.nextSerial());
        if (task != null) {
            properties.putAll(task.recipe().toProperties());
            properties.put(StoredNames.RECIPE_DIGEST, task.recipe().digest(stored.name));
        } else {
            // A batched clear can break off, and what it leaves must still be refreshable.
            present.keySet().stream()
                    .filter(key -> key.startsWith(Recipe.PREFIX))
                    .forEach(key -> properties.put(key, present.get(key)));
        }
        Object inherited = region == null ? null : present.get(StoredNames.DIRECTORY);
        this.directory =
                (region == null ? stored.isCrowded() : inherited != null) ? new CommunityDirectory(inherited) : null;
    }

    Map<String, Object> whileWriting() {
        return properties;
    }

    /** Every community must have its node by now. */
    Map<String, Object> whenComplete() {
        Map<String, Object> complete = new LinkedHashMap<>(properties);
        complete.put(StoredNames.STATUS, StoredNames.COMPLETE);
        if (directory != null) {
            matching.ended.forEach(old -> directory.remove(old.nodeId()));
            Arrays.stream(matching.nodeIds).sorted().forEach(directory::add);
            complete.putAll(directory.toProperties());
        }
        return complete;
    }
}
