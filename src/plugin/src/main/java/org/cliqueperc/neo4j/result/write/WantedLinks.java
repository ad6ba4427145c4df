package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;

/**
 * The relationships that should point to one community, numbered from 0. Its memberships come first. They can be
 * millions, so they are never listed, but looked up in the community's sorted members.
 */
final class WantedLinks {
    private static final int BYTES_PER_LINK = 200;

    /** The other end of a relationship to the community. */
    record Link(String type, long startId) {}

    private final NodeCommunities communities;
    private final IntLists members;
    private final int community;
    private final @Nullable String membershipType;
    private final OptionalContent details;
    private final int membershipCount;
    private final Memory memory;
    private final List<Link> others = new ArrayList<>();
    private final List<Map<String, Object>> propertiesOfOthers = new ArrayList<>();
    private final Map<Link, Integer> numbersOfOthers = new HashMap<>();

    WantedLinks(FreshResult result, IntLists members, int community, @Nullable String membershipType, Job job) {
        this.communities = result.communities();
        this.details = result.details();
        this.members = members;
        this.community = community;
        this.membershipType = membershipType;
        this.membershipCount = membershipType == null ? 0 : members.size(community);
        this.memory = job.memory();
    }

    /** Adds a link from another community. */
    void add(String type, long startId, Map<String, Object> properties) {
        memory.charge(BYTES_PER_LINK);
        Link link = new Link(type, startId);
        numbersOfOthers.put(link, count());
        others.add(link);
        propertiesOfOthers.add(properties);
    }

    int count() {
        return membershipCount + others.size();
    }

    /** Returns a negative number for a link that is not wanted. */
    int numberOf(Link link) {
        if (!link.type.equals(membershipType)) {
            return numbersOfOthers.getOrDefault(link, -1);
        }
        int position = members.positionOf(community, communities.vertexOf(link.startId));
        return position < 0 ? -1 : position - members.start(community);
    }

    Link link(int number) {
        return membershipType != null && number < membershipCount
                ? new Link(membershipType, communities.nodeId(members.item(members.start(community) + number)))
                : others.get(number - membershipCount);
    }

    /** The properties include the stamp. */
    Map<String, Object> properties(int number) {
        Map<String, Object> own = number < membershipCount
                ? details.ofMembership(community, number)
                : propertiesOfOthers.get(number - membershipCount);
        if (own.isEmpty()) {
            return StoredProperties.PLAIN_LINK;
        }
        Map<String, Object> stamped = new HashMap<>(own);
        stamped.putAll(StoredProperties.PLAIN_LINK);
        return stamped;
    }
}
