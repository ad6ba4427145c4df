package org.cliqueperc.time;

import java.util.Locale;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.measure.OverlapMatching;
import org.jspecify.annotations.Nullable;

/**
 * The communities of all windows, and the tracks that they form. A <em>state</em> is one community of one window. States
 * are numbered by window and then by their id there, and tracks by their first state.
 */
public final class Tracks {
    private static final int NONE = OverlapMatching.NONE;

    /** How a state came about. */
    public enum Event {
        BIRTH,
        GROWTH,
        CONTRACTION,
        STEADY,
        SPLIT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What becomes of a state in the next window. */
    public enum Fate {
        CONTINUES,
        MERGE,
        DEATH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The stationarity is the mean Jaccard overlap of consecutive states, and null if there is only one. */
    public record Summary(
            int firstWindow,
            int lifetime,
            double meanSize,
            @Nullable Double stationarity) {}

    private final Memory memory;
    private final Pulse pulse;
    private final int[] firstStates;
    private final IntLists members;
    private final IntLists relatives;
    private int windowsAdded;
    private int trackCount;

    /** By track: its first state. */
    private int[] origins = {};

    /** By state, as are the rest. */
    private int[] windows = {};

    private int[] tracks = {};
    private int[] previous = {};

    /** The next state of the track; else the state itself if it has a later relative; else NONE. */
    private int[] next = {};

    Tracks(int windowCount, Job job) {
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.firstStates = memory.ints(windowCount + 1L);
        this.members = new IntLists(memory);
        this.relatives = new IntLists(memory);
    }

    void addCommunities(WindowSnapshot snapshot, WindowLineage kinship) {
        IntLists communities = snapshot.communities();
        int before = firstStates[Math.max(0, windowsAdded - 1)];
        long total = (long) stateCount() + communities.count();
        windows = memory.ensure(windows, total);
        tracks = memory.ensure(tracks, total);
        previous = memory.ensure(previous, total);
        next = memory.ensure(next, total);
        for (int community = 0; community < communities.count(); community++) {
            int state = stateCount();
            for (int vertex : communities.toArray(community)) {
                members.add(snapshot.vertices()[vertex]);
            }
            members.endList();
            for (int earlier : kinship.relatives().toArray(community)) {
                relatives.add(before + earlier);
                next[before + earlier] = Math.max(next[before + earlier], before + earlier);
            }
            relatives.endList();
            int partner = kinship.partners()[community];
            link(state, partner == NONE ? NONE : before + partner);
            pulse.tick((long) members.size(state) + relatives.size(state));
        }
    }

    void endWindow() {
        firstStates[++windowsAdded] = stateCount();
    }

    private void link(int state, int partner) {
        windows[state] = windowsAdded;
        previous[state] = partner;
        next[state] = NONE;
        if (partner == NONE) {
            origins = memory.ensure(origins, trackCount + 1L);
            origins[trackCount] = state;
            tracks[state] = trackCount++;
        } else {
            next[partner] = state;
            tracks[state] = tracks[partner];
        }
    }

    public int windowCount() {
        return firstStates.length - 1;
    }

    public int stateCount() {
        return members.count();
    }

    public int trackCount() {
        return trackCount;
    }

    /** By state, each ascending. */
    public IntLists members() {
        return members;
    }

    /** For the window after the last, the number of states. */
    public int firstState(int window) {
        return firstStates[window];
    }

    public int window(int state) {
        return windows[state];
    }

    public int track(int state) {
        return tracks[state];
    }

    public int age(int state) {
        return windows[state] - windows[origins[tracks[state]]];
    }

    /** The states of the window before that are in its joint community and share a vertex with it. */
    public int[] earlierRelatives(int state) {
        return relatives.toArray(state);
    }

    public Event event(int state) {
        if (previous[state] == NONE) {
            return relatives.size(state) > 0 ? Event.SPLIT : Event.BIRTH;
        }
        int gain = members.size(state) - members.size(previous[state]);
        return gain > 0 ? Event.GROWTH : gain < 0 ? Event.CONTRACTION : Event.STEADY;
    }

    /** Null in the last window. */
    public @Nullable Fate fate(int state) {
        if (windows[state] == windowCount() - 1) {
            return null;
        }
        return next[state] > state ? Fate.CONTINUES : next[state] == state ? Fate.MERGE : Fate.DEATH;
    }

    /** Jaccard's. */
    public double overlap(int a, int b) {
        int shared = members.countShared(a, b);
        pulse.tick(Math.min(members.size(a), members.size(b)));
        return (double) shared / ((long) members.size(a) + members.size(b) - shared);
    }

    public Summary summary(int track) {
        int state = origins[track];
        double sizes = members.size(state);
        double overlaps = 0;
        for (; next[state] > state; state = next[state]) {
            sizes += members.size(next[state]);
            overlaps += overlap(state, next[state]);
        }
        int steps = age(state);
        return new Summary(
                windows[origins[track]], steps + 1, sizes / (steps + 1), steps == 0 ? null : overlaps / steps);
    }
}
