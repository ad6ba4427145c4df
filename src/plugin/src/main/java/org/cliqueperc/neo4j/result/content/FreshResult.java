package org.cliqueperc.neo4j.result.content;

import org.cliqueperc.neo4j.node.NodeCommunities;

/** A result as it has just been computed, before it is compared with what is stored. */
public record FreshResult(NodeCommunities communities, OptionalContent details, MemberCaptions captions) {
    /** Clearing is writing this. */
    public static final FreshResult NONE =
            new FreshResult(NodeCommunities.NONE, OptionalContent.NONE, MemberCaptions.NONE);
}
