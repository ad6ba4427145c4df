package org.cliqueperc.time;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * Follows communities through the windows of some events. It takes a batch of windows at a time, percolates those in
 * parallel and then the union of each with the one before, so it never holds more than a batch of graphs.
 */
public final class Tracker {
    /** Enough to be worth starting threads for. A batch also has a few windows for each thread, however large. */
    private static final int EVENTS_PER_BATCH = 1 << 17;

    private static final int MOST_WINDOWS_PER_BATCH = 1 << 10;
    private static final int WINDOWS_PER_THREAD = 2;

    /** The objects around a window's arrays. */
    private static final int BYTES_PER_WINDOW = 512;

    private final WindowedEdges events;
    private final PairRules rules;
    private final Request request;
    private final Tracks tracks;
    private final Job job;

    /** One for each thread. Each is as long as the whole graph, so it must outlive the batches. */
    private final int[][] numberings;

    private @Nullable WindowSnapshot previous;

    private Tracker(WindowedEdges events, PairRules rules, Request request, Tracks tracks, Job job) {
        this.events = events;
        this.rules = rules;
        this.request = request;
        this.tracks = tracks;
        this.job = job;
        this.numberings = new int[job.threads()][];
        Arrays.setAll(numberings, thread -> job.memory().ints(events.vertexCount()));
    }

    /** The request is for one k and has no intensity, under which a window's clique can fail in a union. */
    public static Tracks track(WindowedEdges events, PairRules rules, Request request, Job job) {
        Tracks tracks = new Tracks(events.windowCount(), job);
        try (Job scratch = job.scope()) {
            new Tracker(events, rules, request, tracks, scratch).run();
        }
        return tracks;
    }

    private void run() {
        WindowCursor sweep = new WindowCursor(events, job);
        IntLists windows = new IntLists(job.memory());
        job.begin("tracking communities", 2L * events.windowCount());
        Job held = job.scope();
        try {
            while (sweep.hasNext()) {
                windows.clear();
                while (sweep.hasNext() && hasRoom(windows)) {
                    sweep.addNextTo(windows);
                }
                // The last batch is released only now, since this one starts from its last window.
                Job last = held;
                held = job.scope();
                try (last) {
                    runBatch(windows, held);
                }
            }
        } finally {
            held.close();
        }
    }

    private boolean hasRoom(IntLists windows) {
        return windows.count() < WINDOWS_PER_THREAD * job.threads()
                || (windows.itemCount() < EVENTS_PER_BATCH && windows.count() < MOST_WINDOWS_PER_BATCH);
    }

    private void runBatch(IntLists windows, Job batch) {
        int count = windows.count();
        batch.memory().charge((long) BYTES_PER_WINDOW * count);
        @Nullable WindowSnapshot[] snapshots = new WindowSnapshot[count];
        WindowLineage[] kinships = new WindowLineage[count];
        Job tasks = batch.forTasks();
        AtomicInteger threads = new AtomicInteger();
        job.continueDescending(count, () -> {
            int[] numbering = numberings[threads.getAndIncrement()];
            return window -> snapshots[window] =
                    WindowSnapshot.of(events.edges(), windows, window, numbering, rules, request, tasks);
        });
        job.continueDescending(count, () -> window -> {
            WindowSnapshot snapshot = snapshots[window];
            if (snapshot != null) {
                kinships[window] = WindowLineage.between(
                        window == 0 ? previous : snapshots[window - 1], snapshot, rules, request, tasks);
            }
        });
        for (int window = 0; window < count; window++) {
            WindowSnapshot snapshot = snapshots[window];
            if (snapshot != null) {
                tracks.addCommunities(snapshot, kinships[window]);
            }
            tracks.endWindow();
        }
        previous = snapshots[count - 1];
    }
}
