package org.cliqueperc.percolation.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.cliqueperc.graph.BitRows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexSetTest {
    private static final int CAPACITY = 400;

    private static VertexSet of(BitSet bits, int width) {
        VertexSet set = new VertexSet(CAPACITY).fill(0, CAPACITY).clear(width);
        bits.stream().forEach(set::add);
        return set;
    }

    private static BitSet bitsOf(VertexSet set) {
        BitSet bits = new BitSet();
        for (int vertex = set.first(); vertex != VertexSet.NONE; vertex = set.next(vertex)) {
            bits.set(vertex);
        }
        return bits;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128, 129, 192, 193, 256, 257, 320, CAPACITY})
    void behavesLikeABitSet(int width) {
        Random random = new Random(width);
        for (int trial = 0; trial < 100; trial++) {
            BitSet a = new BitSet();
            BitSet b = new BitSet();
            random.ints(random.nextInt(8), 0, width).forEach(a::set);
            random.ints(random.nextInt(3 * width), 0, width).forEach(b::set);
            BitSet both = (BitSet) a.clone();
            both.and(b);
            BitSet onlyA = (BitSet) a.clone();
            onlyA.andNot(b);
            int vertex = random.nextInt(width);

            assertThat(bitsOf(of(a, width).retainAll(of(b, width)))).isEqualTo(both);
            assertThat(bitsOf(of(a, width).removeAll(of(b, width)))).isEqualTo(onlyA);
            assertThat(bitsOf(of(both, width).addAll(of(onlyA, width)))).isEqualTo(a);
            assertThat(of(a, width).countShared(of(b, width))).isEqualTo(both.cardinality());
            assertThat(of(a, width).meets(of(b, width))).isEqualTo(a.intersects(b));
            assertThat(of(a, width).isWithin(of(b, width))).isEqualTo(onlyA.isEmpty());
            assertThat(of(a, width).last()).isEqualTo(a.length() - 1);
            assertThat(of(b, width).has(vertex)).isEqualTo(b.get(vertex));
            assertThat(of(b, width).fill(vertex, width).count()).isEqualTo(width - vertex);

            long[] stored = new long[1 + BitRows.wordsFor(width)];
            of(b, width).remove(vertex).store(stored, 1, stored.length - 1);
            b.clear(vertex);
            assertThat(bitsOf(of(a, width).load(stored, 1, stored.length - 1))).isEqualTo(b);
        }
    }
}
