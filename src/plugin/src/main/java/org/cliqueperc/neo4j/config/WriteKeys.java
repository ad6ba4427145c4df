package org.cliqueperc.neo4j.config;

import java.util.List;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.neo4j.graphdb.Node;

/** The keys that say how a result is stored. */
public final class WriteKeys {
    static final KeyTable TABLE = new KeyTable();

    public static final Key<String> NAME = TABLE.key("name", KeyGroup.WRITING, ValueParsers::text);
    public static final Key<List<WriteAs>> WRITE_AS = TABLE.key(
            "writeAs",
            KeyGroup.WRITING,
            (name, value) -> ValueParsers.choices(name, value, WriteAs.class),
            List.of(WriteAs.RELATIONSHIPS));
    public static final Key<String> WRITE_RELATIONSHIP_TYPE =
            TABLE.key("writeRelationshipType", KeyGroup.WRITING, ValueParsers::text, StoredNames.IN_COMMUNITY);
    public static final Key<String> WRITE_LABEL_PREFIX =
            TABLE.key("writeLabelPrefix", KeyGroup.WRITING, ValueParsers::text, "Community");
    public static final Key<String> WRITE_PROPERTY =
            TABLE.key("writeProperty", KeyGroup.WRITING, ValueParsers::text, "communities");
    public static final Key<Long> MAX_LABELS = TABLE.whole("maxLabels", KeyGroup.WRITING, 0, 1000);
    public static final Key<Long> MAX_OVERLAPS =
            TABLE.whole("maxOverlaps", KeyGroup.WRITING, 0, StoredProperties.DEFAULT_MAX_OVERLAPS);
    public static final Key<Boolean> KEEP_IDS = TABLE.flag("keepIds", KeyGroup.WRITING);
    public static final Key<String> CAPTION_PROPERTY =
            TABLE.key("captionProperty", KeyGroup.WRITING, ValueParsers::text);

    public static final Key<Long> BATCH_SIZE = TABLE.whole("batchSize", KeyGroup.CHANGES, 1);
    public static final Key<Boolean> FORCE = TABLE.flag("force", KeyGroup.CHANGES);
    public static final Key<OnRemoved> ON_REMOVED = TABLE.choice("onRemoved", KeyGroup.CHANGES, OnRemoved.REFUSE);

    public static final Key<List<Node>> AROUND = TABLE.key("around", KeyGroup.REFRESHING, ValueParsers::nodes);

    public static final Key<String> WRITE_PRIMARY_PROPERTY =
            TABLE.key("writePrimaryProperty", KeyGroup.WRITTEN_MEASURES, WriteKeys::scalarName);
    public static final Key<String> WRITE_COUNT_PROPERTY =
            TABLE.key("writeCountProperty", KeyGroup.WRITTEN_MEASURES, WriteKeys::scalarName);
    public static final Key<Boolean> WRITE_QUALITY = TABLE.flag("writeQuality", KeyGroup.WRITTEN_MEASURES);

    /** The forms that memberships can take. */
    public enum WriteAs {
        RELATIONSHIPS,
        LABELS,
        PROPERTY
    }

    /** What becomes of a community that must go and carries the user's additions. */
    public enum OnRemoved {
        ARCHIVE,
        REFUSE
    }

    private WriteKeys() {}

    private static String scalarName(String key, Object value) {
        String name = ValueParsers.text(key, value);
        if (name.startsWith(StoredNames.STAMP)) {
            throw ValueParsers.wrong(key, "a name that does not begin with " + StoredNames.STAMP, value);
        }
        return name;
    }
}
