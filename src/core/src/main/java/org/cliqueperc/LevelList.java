package org.cliqueperc;

import java.util.AbstractList;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.RandomAccess;
import org.cliqueperc.percolation.Level;

/** A level, seen as a list of communities that are made on demand. */
final class LevelList<N> extends AbstractList<Community<N>> implements RandomAccess {
    final Level level;
    private final NodeTable<N> nodes;

    LevelList(NodeTable<N> nodes, Level level) {
        this.nodes = nodes;
        this.level = level;
    }

    @Override
    public int size() {
        return level.count();
    }

    @Override
    public Community<N> get(int id) {
        int parent = level.parent(Objects.checkIndex(id, size()));
        return new Community<>(
                level.k(),
                id,
                parent == Level.NO_PARENT ? OptionalInt.empty() : OptionalInt.of(parent),
                OptionalDouble.empty(),
                new MemberSet<>(nodes, level.communities(), id));
    }
}
