package org.cliqueperc.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;

/** The names in a stored result. Users' databases hold them, so they never change. */
public final class StoredNames {
    public static final long VERSION = 2;

    /** Each result has one node with this label. */
    public static final String MARKER_LABEL = "CliquePercolation";

    public static final String COMMUNITY_LABEL = "CliqueCommunity";
    /** An archived community has this label, and belongs to the user. */
    public static final String FORMER_LABEL = "FormerCliqueCommunity";

    public static final String IN_COMMUNITY = "IN_COMMUNITY";
    public static final String NESTED_IN = "NESTED_IN";
    public static final String OVERLAPS = "OVERLAPS";
    public static final String BECOMES = "BECOMES";
    public static final String MERGED_INTO = "MERGED_INTO";
    /** An archived community keeps each relationship that the user has added to under its type with this prefix. */
    public static final String FORMER_TYPE_PREFIX = "FORMERLY_";

    public static final String NAME = "name";
    public static final String FORMAT_VERSION = "formatVersion";
    public static final String STATUS = "status";
    public static final String WRITING = "writing";
    public static final String COMPLETE = "complete";
    public static final String MIN_K = "minK";
    public static final String MAX_K = "maxK";
    public static final String CREATED_AT = "createdAt";
    public static final String COMMUNITY_COUNT = "communityCount";
    public static final String OVERLAPS_TRUNCATED = "overlapsTruncated";
    public static final String RELATIONSHIP_TYPE = "writeRelationshipType";
    public static final String LABEL_PREFIX = "writeLabelPrefix";
    public static final String PROPERTY = "writeProperty";
    public static final String PRIMARY_PROPERTY = "writePrimaryProperty";
    public static final String COUNT_PROPERTY = "writeCountProperty";
    public static final String EVERY_K = "everyK";

    public static final String K = "k";
    public static final String COMMUNITY_ID = "communityId";
    public static final String SIZE = "size";
    public static final String CAPTION = "caption";
    public static final String CHANGED_AT = "changedAt";
    public static final String TOP_MEMBERS = "topMembers";
    public static final String SCORE = "score";
    public static final String SHARED_NODES = "sharedNodes";
    /** A tracked community has the start of its window in this property. */
    public static final String START = "start";

    /** This holds the result's key on a marker or a community, and true on a relationship. All private keys begin so. */
    public static final String STAMP = "_cliqueperc";
    /** This numbers a community in its result. Unlike its id, it stays for as long as the node does. */
    public static final String SERIAL = STAMP + "Serial";
    /** The marker holds here, by k or by window, the lowest id above all that the result has ever used. */
    public static final String NEXT_IDS = STAMP + "NextIds";
    /** The marker holds here the lowest serial above all that the result has ever used. */
    public static final String NEXT_SERIAL = STAMP + "NextSerial";
    /** The marker holds here a digest of the recipe that was run, which tells whether the user has edited it since. */
    public static final String RECIPE_DIGEST = STAMP + "Recipe";
    /** The marker may hold here where the community nodes were last seen, as ranges of internal ids. */
    public static final String DIRECTORY = STAMP + "Directory";
    /** This lists the optional properties that cliqueperc has set on an entity of its own, joined by commas. */
    public static final String EXTRAS = STAMP + "Extras";
    /** A caption that names members has a copy here, which tells it from one that the user has edited. */
    public static final String WRITTEN_CAPTION = STAMP + "Caption";

    public static final int KEY_LENGTH = 16;

    private StoredNames() {}

    /** A result's key follows from its name, so that the result can be found without its marker. */
    public static String keyOf(String name) {
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getLeastSignificantBits());
    }
}
