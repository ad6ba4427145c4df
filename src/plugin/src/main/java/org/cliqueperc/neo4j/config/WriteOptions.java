package org.cliqueperc.neo4j.config;

import java.util.Set;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.StoredFormat;

/** How a result is written. */
public record WriteOptions(
        String name,
        MembershipLayout layout,
        int maxLabels,
        int maxOverlaps,
        boolean keepIds,
        boolean quality,
        boolean assignLeftovers,
        Changes changes) {
    private static final int DEFAULT_MAX_LABELS = 1000;
    private static final int DEFAULT_MAX_OVERLAPS = 25;

    private enum WriteAs {
        RELATIONSHIPS,
        LABELS,
        PROPERTY
    }

    /**
     * What a write and a clear share.
     *
     * @param batchSize 0 to stay in the caller's transaction
     */
    public record Changes(int batchSize, boolean force) {
        public static Changes of(Config config) {
            return new Changes(
                    ValueParsers.clamp(config.whole(Key.BATCH_SIZE, 1).orElse(0L)), config.flag(Key.FORCE));
        }
    }

    public static WriteOptions of(PercolationTask task) {
        Config config = task.config();
        if (task.selection().query() != null && !config.has(Key.NAME)) {
            throw new IllegalArgumentException(
                    "A result from a query needs a name. Add one, as in {name: 'coauthors'}.");
        }
        Set<WriteAs> forms = config.choices(Key.WRITE_AS, WriteAs.RELATIONSHIPS);
        boolean relationships = forms.contains(WriteAs.RELATIONSHIPS);
        boolean labels = forms.contains(WriteAs.LABELS);
        boolean property = forms.contains(WriteAs.PROPERTY);
        config.require(Key.WRITE_RELATIONSHIP_TYPE, relationships, "with writeAs 'relationships'");
        config.require(Key.WRITE_LABEL_PREFIX, labels, "with writeAs 'labels'");
        config.require(Key.MAX_LABELS, labels, "with writeAs 'labels'");
        config.require(Key.WRITE_PROPERTY, property, "with writeAs 'property'");
        String type = relationships ? config.text(Key.WRITE_RELATIONSHIP_TYPE, StoredFormat.IN_COMMUNITY) : null;
        if (StoredFormat.NESTED_IN.name().equals(type)
                || StoredFormat.OVERLAPS.name().equals(type)
                || (config.has(Key.WINDOW) && StoredFormat.BECOMES.name().equals(type))) {
            throw ValueParsers.wrong("writeRelationshipType", "a type other than those that link communities", type);
        }
        config.require(Key.ASSIGN_LEFTOVERS, config.has(Key.WRITE_PRIMARY_PROPERTY), "with writePrimaryProperty");
        MembershipLayout layout = new MembershipLayout(
                type,
                labels ? config.text(Key.WRITE_LABEL_PREFIX, "Community") : null,
                property ? config.text(Key.WRITE_PROPERTY, "communities") : null,
                config.read(Key.WRITE_PRIMARY_PROPERTY, WriteOptions::scalarName)
                        .orElse(null),
                config.read(Key.WRITE_COUNT_PROPERTY, WriteOptions::scalarName).orElse(null),
                task.isEveryK());
        if (Set.copyOf(layout.propertyNames()).size() < layout.propertyNames().size()) {
            throw new IllegalArgumentException(
                    "writeProperty, writePrimaryProperty and writeCountProperty must differ, but are "
                            + layout.propertyNames() + ". Rename one.");
        }
        return new WriteOptions(
                config.text(Key.NAME, task.selection().defaultName()),
                layout,
                labels ? config.count(Key.MAX_LABELS, 0, DEFAULT_MAX_LABELS) : 0,
                config.count(Key.MAX_OVERLAPS, 0, DEFAULT_MAX_OVERLAPS),
                config.flag(Key.KEEP_IDS),
                config.has(Key.WRITE_QUALITY) && config.flag(Key.WRITE_QUALITY),
                config.has(Key.ASSIGN_LEFTOVERS) && config.flag(Key.ASSIGN_LEFTOVERS),
                Changes.of(config));
    }

    /** Clearing is writing nothing. */
    public static WriteOptions forClearing(String name, Changes changes) {
        return new WriteOptions(name, MembershipLayout.NONE, 0, 0, false, false, false, changes);
    }

    private static String scalarName(String key, Object value) {
        String name = ValueParsers.text(key, value);
        if (name.startsWith(StoredFormat.STAMP)) {
            throw ValueParsers.wrong(key, "a name that does not begin with " + StoredFormat.STAMP, value);
        }
        return name;
    }

    /** Whether writing needs the graph as well as its communities. */
    public boolean measures() {
        return quality || layout.primaryProperty() != null;
    }
}
