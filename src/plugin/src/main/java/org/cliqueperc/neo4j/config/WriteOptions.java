package org.cliqueperc.neo4j.config;

import java.util.List;
import java.util.Set;
import org.cliqueperc.neo4j.config.WriteKeys.WriteAs;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;

/** How a result is written. */
public record WriteOptions(
        String name,
        MembershipLayout layout,
        int maxLabels,
        int maxOverlaps,
        boolean keepIds,
        boolean quality,
        boolean assignLeftovers,
        @Nullable String captionProperty,
        Changes changes) {

    /**
     * What a write and a clear share.
     *
     * @param batchSize 0 to stay in the caller's transaction
     */
    public record Changes(int batchSize, boolean force, boolean archives) {
        public static Changes of(Config config) {
            return new Changes(
                    ValueParsers.clamp(config.find(WriteKeys.BATCH_SIZE).orElse(0L)),
                    config.get(WriteKeys.FORCE),
                    config.getUnlisted(WriteKeys.ON_REMOVED) == WriteKeys.OnRemoved.ARCHIVE);
        }
    }

    public static WriteOptions of(PercolationTask task) {
        Config config = task.config();
        if (task.selection().query() != null && !config.has(WriteKeys.NAME)) {
            throw new IllegalArgumentException(
                    "A result from a query needs a name. Add one, as in {name: 'coauthors'}.");
        }
        List<WriteAs> forms = config.get(WriteKeys.WRITE_AS);
        boolean relationships = forms.contains(WriteAs.RELATIONSHIPS);
        boolean labels = forms.contains(WriteAs.LABELS);
        boolean property = forms.contains(WriteAs.PROPERTY);
        config.require(WriteKeys.WRITE_RELATIONSHIP_TYPE, relationships, "with writeAs 'relationships'");
        config.require(WriteKeys.WRITE_LABEL_PREFIX, labels, "with writeAs 'labels'");
        config.require(WriteKeys.MAX_LABELS, labels, "with writeAs 'labels'");
        config.require(WriteKeys.WRITE_PROPERTY, property, "with writeAs 'property'");
        String type = relationships ? config.get(WriteKeys.WRITE_RELATIONSHIP_TYPE) : null;
        if (StoredNames.NESTED_IN.equals(type)
                || StoredNames.OVERLAPS.equals(type)
                || (config.has(Keys.WINDOW) && StoredNames.BECOMES.equals(type))) {
            throw ValueParsers.wrong("writeRelationshipType", "a type other than those that link communities", type);
        }
        config.require(
                Keys.ASSIGN_LEFTOVERS, config.has(WriteKeys.WRITE_PRIMARY_PROPERTY), "with writePrimaryProperty");
        MembershipLayout layout = new MembershipLayout(
                type,
                labels ? config.get(WriteKeys.WRITE_LABEL_PREFIX) : null,
                property ? config.get(WriteKeys.WRITE_PROPERTY) : null,
                config.find(WriteKeys.WRITE_PRIMARY_PROPERTY).orElse(null),
                config.find(WriteKeys.WRITE_COUNT_PROPERTY).orElse(null),
                task.isEveryK());
        if (Set.copyOf(layout.propertyNames()).size() < layout.propertyNames().size()) {
            throw new IllegalArgumentException(
                    "writeProperty, writePrimaryProperty and writeCountProperty must differ, but are "
                            + layout.propertyNames() + ". Rename one.");
        }
        return new WriteOptions(
                config.get(WriteKeys.NAME, task.selection().defaultName()),
                layout,
                labels ? config.count(WriteKeys.MAX_LABELS) : 0,
                config.count(WriteKeys.MAX_OVERLAPS),
                config.get(WriteKeys.KEEP_IDS),
                config.getUnlisted(WriteKeys.WRITE_QUALITY),
                config.getUnlisted(Keys.ASSIGN_LEFTOVERS),
                config.find(WriteKeys.CAPTION_PROPERTY).orElse(null),
                Changes.of(config));
    }

    /** Clearing is writing nothing. */
    public static WriteOptions forClearing(String name, Changes changes) {
        return new WriteOptions(name, MembershipLayout.NONE, 0, 0, false, false, false, null, changes);
    }

    /** Whether it stores measures, which depend on more of the graph than a community's own links. */
    public boolean measures() {
        return quality || layout.primaryProperty() != null;
    }
}
