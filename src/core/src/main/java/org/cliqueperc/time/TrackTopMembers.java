package org.cliqueperc.time;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.CommunityQuality;

/** The members with most links inside each tracked community, counted in the graph of its own window. */
public final class TrackTopMembers {
    private TrackTopMembers() {}

    /** Returns a list for each state, in the vertex numbers of the whole graph. */
    public static IntLists of(WindowedEdges events, PairRules rules, Tracks tracks, Job job) {
        IntLists top = new IntLists(job.memory());
        try (Job scratch = job.scope()) {
            WindowCursor cursor = new WindowCursor(events, scratch);
            IntLists present = new IntLists(scratch.memory());
            int[] numbering = scratch.memory().ints(events.vertexCount());
            for (int window = 0; cursor.hasNext(); window++) {
                present.clear();
                cursor.addNextTo(present);
                if (tracks.firstState(window) < tracks.firstState(window + 1)) {
                    try (Job round = job.scope()) {
                        addWindow(
                                WindowGraph.of(events.edges(), present, 0, numbering, rules, round),
                                window,
                                tracks,
                                top,
                                round);
                    }
                }
            }
        }
        return top;
    }

    private static void addWindow(WindowGraph own, int window, Tracks tracks, IntLists top, Job job) {
        IntLists members = tracks.members();
        IntLists communities = new IntLists(job.memory());
        for (int state = tracks.firstState(window); state < tracks.firstState(window + 1); state++) {
            for (int at = members.start(state); at < members.end(state); at++) {
                communities.add(Arrays.binarySearch(own.vertices(), members.item(at)));
            }
            communities.endList();
        }
        CommunityQuality quality = CommunityQuality.of(own.graph(), communities, job);
        for (int community = 0; community < communities.count(); community++) {
            for (int vertex : quality.topMembers(community)) {
                top.add(own.vertices()[vertex]);
            }
            top.endList();
        }
    }
}
