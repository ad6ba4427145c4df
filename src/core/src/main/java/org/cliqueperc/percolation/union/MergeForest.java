package org.cliqueperc.percolation.union;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.cliqueperc.job.Memory;

/**
 * Union-find on all levels at once. Elements joined at a level are in one set there and on every level below. Links
 * may arrive in any order and from any thread, and none is stored: an element costs eight bytes.
 *
 * <p>Each element has at most one edge, marked with a level, to an element that outranks it. The champion of its set
 * at a level is where the edges of that level or higher end. This is the triplet merge tree of Smirnov and Morozov.
 *
 * <p>Invariant: <em>edges lead up, and never sink</em>. An edge is only replaced by one of its level or higher, to an
 * element that outranks its owner. So no path has a cycle, and a stale edge that a thread has read is still true.
 */
public final class MergeForest {
    /** For weights too. */
    public static final int MAX_LEVEL = Short.MAX_VALUE;

    private static final VarHandle EDGE = MethodHandles.arrayElementVarHandle(long[].class);

    private final Memory memory;

    /** An element {@link #at} a level; 0 for no edge. */
    private long[] edges;

    public MergeForest(long elements, Memory memory) {
        this.memory = memory;
        this.edges = memory.longs(elements);
    }

    /** The smaller number outranks the larger: heavier elements first, then lower ids. */
    public static long element(int id, int weight) {
        assert id >= 0 && weight >= 0 && weight <= MAX_LEVEL;
        return (long) (MAX_LEVEL - weight) << 32 | id;
    }

    public static int id(long element) {
        return (int) element;
    }

    public static int weight(long element) {
        return MAX_LEVEL - (int) (element >>> 32);
    }

    /** Packs an element and a level into one long, never negative. These sort by rank, then by level. */
    public static long at(long element, int level) {
        return element << 16 | level;
    }

    public static int levelOf(long packed) {
        return (char) packed;
    }

    public static long elementOf(long packed) {
        return packed >>> 16;
    }

    public int capacity() {
        return edges.length;
    }

    /** Only while no other thread uses the forest. */
    public void growTo(long elements) {
        edges = memory.ensure(edges, elements);
    }

    /** Makes an id new again. No edge that is still in use may point to it. */
    public void reset(int id) {
        edges[id] = 0;
    }

    /** The highest level on which the element is joined to one that outranks it, or 0. Above, it is a champion. */
    public int joinLevel(long element) {
        return levelOf(edge(element));
    }

    public long champion(long element, int level) {
        assert level > 0 : "level 0 stands for no edge";
        long current = element;
        long edge = edge(current);
        while (levelOf(edge) >= level) {
            long parent = elementOf(edge);
            long onward = edge(parent);
            if (levelOf(onward) >= levelOf(edge)) {
                // Skipping the parent loses nothing; if another thread got here first, its edge is as good.
                replace(current, edge, at(elementOf(onward), levelOf(edge)));
            }
            current = parent;
            edge = onward;
        }
        return current;
    }

    /** The highest level up to the given one on which the two are in one set, or 0. During joins it may be too low. */
    public int meet(long first, long second, int highest) {
        long a = first;
        long b = second;
        int level = highest;
        while (a != b && level > 0) {
            long edge = edge(Math.max(a, b));
            level = Math.min(level, levelOf(edge));
            a = Math.min(a, b);
            b = elementOf(edge);
        }
        return level;
    }

    /** Returns whether the two were apart on that level. */
    public boolean join(long a, long b, int level) {
        long first = champion(a, level);
        long second = champion(b, level);
        if (first == second) {
            return false;
        }
        merge(first, second, level);
        return true;
    }

    private void merge(long first, long second, int firstLevel) {
        long a = first;
        long b = second;
        int level = firstLevel;
        while (a != b) {
            long winner = Math.min(a, b);
            long loser = Math.max(a, b);
            long displaced = edge(loser);
            if (levelOf(displaced) < level && replace(loser, displaced, at(winner, level))) {
                if (displaced == 0) {
                    return;
                }
                // What the loser was joined to on a lower level now passes to the winner.
                loser = elementOf(displaced);
                level = levelOf(displaced);
            }
            a = champion(winner, level);
            b = champion(loser, level);
        }
    }

    private long edge(long element) {
        return (long) EDGE.getOpaque(edges, id(element));
    }

    private boolean replace(long element, long expected, long edge) {
        assert elementOf(edge) < element && levelOf(edge) >= levelOf(expected) : "edges lead up, and never sink";
        return EDGE.compareAndSet(edges, id(element), expected, edge);
    }
}
