package org.cliqueperc;

import java.util.AbstractList;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.RandomAccess;
import org.cliqueperc.measure.BestCommunities;

/** The best communities, seen as a list of communities that are made on demand. */
final class BestList<N> extends AbstractList<Community<N>> implements RandomAccess {
    final BestCommunities best;
    private final NodeTable<N> nodes;

    BestList(NodeTable<N> nodes, BestCommunities best) {
        this.nodes = nodes;
        this.best = best;
    }

    @Override
    public int size() {
        return best.count();
    }

    @Override
    public Community<N> get(int id) {
        Objects.checkIndex(id, size());
        return new Community<>(
                best.k(id),
                id,
                OptionalInt.empty(),
                OptionalDouble.of(best.score(id)),
                new MemberSet<>(nodes, best.communities(), id));
    }
}
