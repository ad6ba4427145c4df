package org.cliqueperc.neo4j.config;

import java.util.Set;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Layout;

/** How a result is written. */
public record WriteOptions(
        String name, Layout layout, int maxLabels, int maxOverlaps, boolean keepIds, Changes changes) {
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
            return new Changes(Values.clamp(config.whole(Key.BATCH_SIZE, 1).orElse(0L)), config.flag(Key.FORCE));
        }
    }

    public static WriteOptions of(Task task) {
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
        String type = relationships ? config.text(Key.WRITE_RELATIONSHIP_TYPE, Format.IN_COMMUNITY) : null;
        if (Format.NESTED_IN.name().equals(type) || Format.OVERLAPS.name().equals(type)) {
            throw Values.wrong("writeRelationshipType", "a type other than those that link communities", type);
        }
        return new WriteOptions(
                config.text(Key.NAME, task.selection().defaultName()),
                new Layout(
                        type,
                        labels ? config.text(Key.WRITE_LABEL_PREFIX, "Community") : null,
                        property ? config.text(Key.WRITE_PROPERTY, "communities") : null,
                        task.isEveryK()),
                labels ? config.count(Key.MAX_LABELS, 0, DEFAULT_MAX_LABELS) : 0,
                config.count(Key.MAX_OVERLAPS, 0, DEFAULT_MAX_OVERLAPS),
                config.flag(Key.KEEP_IDS),
                Changes.of(config));
    }
}
