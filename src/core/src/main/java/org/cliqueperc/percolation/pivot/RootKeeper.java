package org.cliqueperc.percolation.pivot;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.LongPages;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.union.MergeForest;

/** Builds the roots that one thread is given, and copies what is left of each into {@link RootTrees}. */
final class RootKeeper implements IntConsumer {
    /** Ids are taken many at a time, so that threads seldom meet at the counter. */
    private static final int IDS_AT_ONCE = 256;

    private final OrderedGraph graph;
    private final LevelRange range;
    private final TuningThresholds thresholds;
    private final RootTrees trees;
    private final AtomicLong idsTaken;
    private final RootBuilder builder;
    private final PeakStack peaks;
    private final CliqueRoots cliqueRoots;
    private final VertexSet all;
    private final LongPages pages;
    private long nextId;
    private long idLimit;

    private boolean isPlain;
    private int firstId;
    private int end;

    RootKeeper(
            OrderedGraph graph,
            LevelRange range,
            CliqueRoots cliqueRoots,
            TuningThresholds thresholds,
            RootTrees trees,
            AtomicLong idsTaken,
            Job scratch,
            Memory result) {
        this.graph = graph;
        this.range = range;
        this.thresholds = thresholds;
        this.trees = trees;
        this.idsTaken = idsTaken;
        this.builder = new RootBuilder(graph, range, thresholds, scratch);
        this.peaks = builder.peaks;
        this.cliqueRoots = cliqueRoots;
        this.all = builder.subgraph.newSet();
        this.pages = new LongPages(result);
    }

    @Override
    public void accept(int root) {
        int width = graph.laterDegree(root);
        if (width + 1 < range.smallestFace()) {
            return;
        }
        long top;
        isPlain = true;
        if (cliqueRoots.contains(root)) {
            peaks.clear();
            top = peaks.push(range.cap(width + 1), all.fill(0, width), all);
        } else {
            top = builder.build(root);
            isPlain = builder.isPlain();
        }
        if (top != TreeLayout.EMPTY) {
            keep(root, top);
        }
    }

    private void keep(int root, long top) {
        int words = trees.words(root);
        firstId = takeIds(peaks.count());
        int rows = isPlain ? 0 : thresholds.rowsKept(graph.laterDegree(root));
        int length = RootTrees.HEADER
                + peaks.count() * RootTrees.peakLength(words)
                + rows
                + TreeLayout.treeLength(builder.nodes(), top);
        int start = pages.append(length);
        long[] page = pages.current();
        end = start + RootTrees.HEADER;
        for (int place = 0; place < peaks.count(); place++, end += RootTrees.peakLength(words)) {
            long peak = peaks.element(place);
            int level = peaks.forest.joinLevel(peak);
            page[end] = global(peak);
            page[end + 1] = level == 0 ? 0 : MergeForest.at(global(peaks.forest.champion(peak, level)), level);
            peaks.clique(place).store(page, end + 2, words);
            peaks.span(place).store(page, end + 2 + words, words);
        }
        System.arraycopy(builder.subgraph.rowWords(), 0, page, end, rows);
        end += rows;
        page[start] = copy(top, page);
        assert end == start + length : "the tree fills its room exactly";
        page[start + 1] = (long) rows << 32 | peaks.count();
        trees.put(root, page, start, !isPlain);
    }

    private int takeIds(int count) {
        if (nextId + count > idLimit) {
            int taken = Math.max(count, IDS_AT_ONCE);
            idLimit = idsTaken.addAndGet(taken);
            nextId = idLimit - taken;
            if (idLimit > Memory.MAX_LENGTH) {
                throw TooLargeException.tooMany("cliques");
            }
        }
        nextId += count;
        return (int) nextId - count;
    }

    private long global(long peak) {
        return MergeForest.element(firstId + peaks.placeOf(peak), MergeForest.weight(peak));
    }

    /** Copies a chain and then the branches of its nodes, which closes the gaps. Returns the new reference. */
    private long copy(long reference, long[] page) {
        if (!TreeLayout.isInner(reference)) {
            return globalLeaf(reference);
        }
        long[] nodes = builder.nodes();
        int last = (int) reference;
        while (TreeLayout.isInner(nodes[last])) {
            last = TreeLayout.restPlace(nodes, last);
        }
        int start = end;
        System.arraycopy(nodes, (int) reference, page, start, last - (int) reference);
        end += last - (int) reference;
        page[end++] = globalLeaf(nodes[last]);
        builder.subgraph.pulse.tick(end - start);
        for (int node = start; TreeLayout.isInner(page[node]); node = TreeLayout.restPlace(page, node)) {
            TreeLayout.setBranch(page, node, copy(TreeLayout.branch(page, node), page));
        }
        return start;
    }

    private long globalLeaf(long leaf) {
        int size = TreeLayout.size(leaf);
        if (size == 0) {
            return leaf;
        }
        long peak = TreeLayout.peak(leaf);
        return TreeLayout.leaf(global(isPlain ? peak : peaks.forest.champion(peak, size)), size);
    }
}
