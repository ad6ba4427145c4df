package org.cliqueperc.neo4j.result.content;

import java.util.List;
import java.util.Map;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/**
 * What a result holds beyond members, nesting and overlaps. Communities are numbered through all levels, in the order of
 * their rows. Each property here is optional in the stored format, so a user's own of that name stays the user's.
 */
public interface OptionalContent {
    OptionalContent NONE = new OptionalContent() {};

    /** Receives a link by its type, the community that it starts at, and its properties. */
    @FunctionalInterface
    interface LinkVisitor {
        void visit(String type, int start, Map<String, Object> properties);
    }

    /** Over time, levels are windows: this is the index of a level's window, and otherwise its k. */
    default int stageOf(int index, Level level) {
        return level.k();
    }

    /** What the property start is on the communities of the level with this index. */
    default @Nullable Object startOf(int index) {
        return null;
    }

    /** The best communities are one level, in which each has a k of its own. */
    default int kOf(Level level, int rank) {
        return level.k();
    }

    /** Tells whether a community takes over a stored one whatever its k. */
    default boolean spansLevels() {
        return false;
    }

    /** Comes before all that follows, with the place that each community is stored under. */
    default void prepare(List<CommunityKey> places, Job job) {}

    default Map<String, Object> ofMarker() {
        return Map.of();
    }

    default Map<String, Object> ofCommunity(int community) {
        return Map.of();
    }

    /** For the member with this index in the community. */
    default Map<String, Object> ofMembership(int community, int member) {
        return Map.of();
    }

    default void forEachLinkTo(int community, LinkVisitor visitor) {}

    default long linkCount() {
        return 0;
    }

    /** What the labels and properties on its members say of a community. */
    default CommunityKey markOf(int community, CommunityKey place) {
        return place;
    }

    default long markCount(NodeCommunities communities) {
        return communities.count();
    }

    /** The vertex's primary communities, one for each level at most. */
    default int[] primariesOf(int vertex) {
        return new int[0];
    }
}
