package org.cliqueperc;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.jspecify.annotations.Nullable;

/** One sorted list of vertices, seen as a set of the caller's nodes without a copy. */
final class MemberSet<N> extends AbstractSet<N> {
    private final NodeTable<N> nodes;
    private final IntLists communities;
    private final int community;

    MemberSet(NodeTable<N> nodes, IntLists communities, int community) {
        this.nodes = nodes;
        this.communities = communities;
        this.community = community;
    }

    @Override
    public int size() {
        return communities.size(community);
    }

    @Override
    public boolean contains(@Nullable Object node) {
        int vertex = nodes.vertexOf(node);
        return vertex != NodeTable.ABSENT && communities.contains(community, vertex);
    }

    @Override
    public Iterator<N> iterator() {
        return IntStream.range(communities.start(community), communities.end(community))
                .mapToObj(at -> nodes.list().get(communities.item(at)))
                .iterator();
    }
}
