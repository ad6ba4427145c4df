package org.cliqueperc.neo4j.node;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.percolation.Level;

/** Communities of database nodes: levels by ascending k, and the node behind each vertex. */
public final class NodeCommunities {
    public static final NodeCommunities NONE = new NodeCommunities(new long[0], List.of());

    private final long[] nodeIds;
    private final List<Level> levels;

    /** The ids must ascend. */
    public NodeCommunities(long[] nodeIds, List<Level> levels) {
        this.nodeIds = nodeIds;
        this.levels = levels;
    }

    /** Receives a community by its level and its id there. */
    @FunctionalInterface
    public interface CommunityVisitor {
        void visit(Level level, int community);
    }

    public List<Level> levels() {
        return levels;
    }

    public long count() {
        return levels.stream().mapToLong(Level::count).sum();
    }

    public int vertexCount() {
        return nodeIds.length;
    }

    public long nodeId(int vertex) {
        return nodeIds[vertex];
    }

    /** Negative if the node is not in the graph. */
    public int vertexOf(long nodeId) {
        return Arrays.binarySearch(nodeIds, nodeId);
    }

    public void forEachCommunity(CommunityVisitor visitor) {
        for (Level level : levels) {
            for (int community = 0; community < level.count(); community++) {
                visitor.visit(level, community);
            }
        }
    }

    public void forEachNodeOf(Level level, int community, LongConsumer visitor) {
        IntLists members = level.communities();
        for (int at = members.start(community); at < members.end(community); at++) {
            visitor.accept(nodeIds[members.item(at)]);
        }
    }
}
