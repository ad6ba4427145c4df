package org.cliqueperc.neo4j.result.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.clock.Windows;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.time.Tracks;

/** Tracked communities as a result: a level for each window that has any, so that a community's number is its state. */
public final class TrackContent implements OptionalContent {
    private static final int BYTES_PER_LEVEL = 128;

    private final Tracks tracks;
    private final Windows windows;
    private final int[] windowOfLevel;

    public TrackContent(Tracks tracks, Windows windows) {
        this.tracks = tracks;
        this.windows = windows;
        this.windowOfLevel = IntStream.range(0, tracks.windowCount())
                .filter(window -> tracks.firstState(window) < tracks.firstState(window + 1))
                .toArray();
    }

    public Tracks tracks() {
        return tracks;
    }

    public List<Level> levels(int k, Job job) {
        job.memory().charge((long) BYTES_PER_LEVEL * windowOfLevel.length);
        List<Level> levels = new ArrayList<>();
        for (int window : windowOfLevel) {
            IntLists communities = new IntLists(job.memory());
            for (int state = tracks.firstState(window); state < tracks.firstState(window + 1); state++) {
                communities.addList(tracks.members(), state);
            }
            levels.add(Level.withoutParents(k, communities));
            job.checkpoint();
        }
        return levels;
    }

    @Override
    public int stageOf(int index, Level level) {
        return windowOfLevel[index];
    }

    @Override
    public Object startOf(int index) {
        return windows.start(windowOfLevel[index]);
    }

    @Override
    public Map<String, Object> ofMarker() {
        return Map.of("windowCount", (long) tracks.windowCount(), "trackCount", (long) tracks.trackCount());
    }

    @Override
    public Map<String, Object> ofCommunity(int state) {
        int window = tracks.window(state);
        Map<String, Object> properties = new HashMap<>(Map.of(
                "window",
                (long) window,
                StoredNames.START,
                windows.start(window),
                "end",
                windows.end(window),
                "trackId",
                (long) tracks.track(state),
                "event",
                tracks.event(state).toString()));
        Tracks.Fate fate = tracks.fate(state);
        if (fate != null) {
            properties.put("fate", fate.toString());
        }
        return properties;
    }

    @Override
    public void forEachLinkTo(int state, LinkVisitor visitor) {
        for (int earlier : tracks.earlierRelatives(state)) {
            visitor.visit(
                    StoredNames.BECOMES,
                    earlier,
                    Map.of(
                            "overlap",
                            tracks.overlap(earlier, state),
                            "matched",
                            tracks.track(earlier) == tracks.track(state)));
        }
    }

    @Override
    public long linkCount() {
        return IntStream.range(0, tracks.stateCount())
                .mapToLong(state -> tracks.earlierRelatives(state).length)
                .sum();
    }

    /** Community ids begin anew in each window, so members are marked with their tracks. */
    @Override
    public CommunityKey markOf(int state, CommunityKey place) {
        return new CommunityKey(place.k(), tracks.track(state));
    }

    @Override
    public long markCount(NodeCommunities communities) {
        return tracks.trackCount();
    }
}
