package org.cliqueperc.time;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** Hands out the events of one window after another. An event costs time only in its own windows, and memory once. */
final class Sweep {
    private final Events events;
    private final Pulse pulse;

    /** The events by their first window: those of window w end at {@code ends[w]}. */
    private final int[] arrivals;

    private final int[] ends;
    private final int[] present;
    private int presentCount;
    private int window;

    Sweep(Events events, Job job) {
        int count = events.edges().count();
        this.events = events;
        this.pulse = job.pulse();
        this.arrivals = job.memory().ints(count);
        this.ends = job.memory().ints(events.windowCount() + 1L);
        this.present = job.memory().ints(count);
        for (int event = 0; event < count; event++) {
            if (isInAWindow(event)) {
                ends[events.firstWindows()[event] + 1]++;
            }
            pulse.tick(1);
        }
        for (int next = 1; next < ends.length; next++) {
            ends[next] += ends[next - 1];
        }
        for (int event = 0; event < count; event++) {
            if (isInAWindow(event)) {
                arrivals[ends[events.firstWindows()[event]]++] = event;
            }
            pulse.tick(1);
        }
    }

    private boolean isInAWindow(int event) {
        return events.firstWindows()[event] <= events.lastWindows()[event];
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
        System.arraycopy(arrivals, start, present, kept, ends[window] - start);
        presentCount = kept + ends[window++] - start;
        windows.addList(present, 0, presentCount);
        pulse.tick(1 + presentCount);
    }
}
