package org.cliqueperc.time;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** Hands out the events of one window after another. An event costs time only in its own windows, and memory once. */
final class WindowCursor {
    private final WindowedEdges events;
    private final Memory memory;
    private final Pulse pulse;

    /** The events by their first window: those of window w end at {@code ends[w]}. */
    private final int[] arrivals;

    private final int[] ends;
    private int[] present = {};
    private int presentCount;
    private int window;

    WindowCursor(WindowedEdges events, Job job) {
        this.events = events;
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.arrivals = memory.ints(events.edges().count());
        this.ends = memory.ints(events.windowCount() + 1L);
        forEachRun((window, from, to) -> ends[window + 1] += to - from);
        for (int next = 1; next < ends.length; next++) {
            ends[next] += ends[next - 1];
        }
        forEachRun((window, from, to) -> {
            for (int event = from, at = ends[window]; event < to; event++) {
                arrivals[at++] = event;
            }
            ends[window] += to - from;
        });
    }

    private interface Run {
        void arrives(int window, int from, int to);
    }

    /** Times mostly come in order, so long runs of events arrive in one window. Those in no window are left out. */
    private void forEachRun(Run run) {
        int[] first = events.firstWindows();
        int[] last = events.lastWindows();
        for (int from = 0, to; from < arrivals.length; from = Math.max(to, from + 1)) {
            int arrival = first[from];
            to = from;
            while (to < arrivals.length && first[to] == arrival && last[to] >= arrival) {
                to++;
            }
            if (to > from) {
                run.arrives(arrival, from, to);
            }
            pulse.tick(1 + to - from);
        }
    }

    boolean hasNext() {
        return window < events.windowCount();
    }

    /** Appends the next window's events as one list. */
    void addNextTo(IntLists windows) {
        int kept = 0;
        for (int i = 0; i < presentCount; i++) {
            if (events.lastWindows()[present[i]] >= window) {
                present[kept++] = present[i];
            }
        }
        int start = window == 0 ? 0 : ends[window - 1];
        present = memory.ensure(present, (long) kept + ends[window] - start);
        System.arraycopy(arrivals, start, present, kept, ends[window] - start);
        presentCount = kept + ends[window++] - start;
        windows.addList(present, 0, presentCount);
        pulse.tick(1 + presentCount);
    }
}
