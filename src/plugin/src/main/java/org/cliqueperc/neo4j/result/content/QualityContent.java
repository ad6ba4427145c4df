package org.cliqueperc.neo4j.result.content;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.measure.CommunityQuality;
import org.cliqueperc.measure.MemberStrengths;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;

/** Quality on communities, strengths on memberships, and primary communities. */
public final class QualityContent implements OptionalContent {
    private final Graph graph;
    private final NodeCommunities communities;
    private final WriteOptions options;
    private final int maxSize;

    /** By level, like {@link #strengths}: the first community, and so the way from a number to a level. */
    private final int[] firsts;

    private final List<CommunityQuality> qualities = new ArrayList<>();

    /** By the position of a member in its level. */
    private final List<double[]> strengths = new ArrayList<>();

    private @Nullable IntLists primariesByVertex;

    /** No community takes leftovers beyond maxSize. */
    public QualityContent(Graph graph, NodeCommunities communities, WriteOptions options, int maxSize) {
        this.maxSize = maxSize;
        this.graph = graph;
        this.communities = communities;
        this.options = options;
        this.firsts = new int[communities.levels().size()];
        for (int index = 1; index < firsts.length; index++) {
            firsts[index] =
                    firsts[index - 1] + communities.levels().get(index - 1).count();
        }
    }

    @Override
    public void prepare(List<CommunityKey> places, Job job) {
        job.begin("measuring communities", firsts.length);
        try (Job scratch = job.scope()) {
            IntLists followers = new IntLists(scratch.memory());
            for (int index = 0; index < firsts.length; index++) {
                IntLists members = communities.levels().get(index).communities();
                measure(members, places.subList(firsts[index], firsts[index] + members.count()), followers, job);
                job.advance(1);
            }
            primariesByVertex =
                    options.layout().primaryProperty() == null ? null : followers.invert(graph.vertexCount(), job);
        }
    }

    /** Ties go to the lowest stored id, which under keepIds is not the order of size, so strengths are taken by id. */
    private void measure(IntLists members, List<CommunityKey> places, IntLists followers, Job job) {
        try (Job scratch = job.scope()) {
            int[] byId = scratch.memory().ints(members.count());
            Arrays.setAll(byId, rank -> rank);
            IntArrays.quickSort(
                    byId,
                    (a, b) -> Long.compare(places.get(a).id(), places.get(b).id()));
            IntLists sorted = new IntLists(scratch.memory(), byId.length, members.itemCount());
            Arrays.stream(byId).forEach(rank -> sorted.addList(members, rank));
            MemberStrengths found = MemberStrengths.of(graph, sorted, options.assignLeftovers(), maxSize, scratch);
            if (options.quality()) {
                qualities.add(CommunityQuality.of(graph, members, job));
                strengths.add(byPosition(found, members, byId, job));
            }
            if (options.layout().primaryProperty() != null) {
                addFollowers(found, byId, followers, scratch);
            }
        }
    }

    /** Appends a list for each community of the level: the vertices whose primary it is. */
    private void addFollowers(MemberStrengths found, int[] byId, IntLists followers, Job scratch) {
        IntLists primaries = new IntLists(scratch.memory(), graph.vertexCount(), graph.vertexCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (found.primary(vertex) != MemberStrengths.NONE) {
                primaries.add(byId[found.primary(vertex)]);
            }
            primaries.endList();
        }
        IntLists byRank = primaries.invert(byId.length, scratch);
        IntStream.range(0, byId.length).forEach(rank -> followers.addList(byRank, rank));
    }

    private static double[] byPosition(MemberStrengths found, IntLists members, int[] byId, Job job) {
        double[] values = job.memory().doubles(members.itemCount());
        Pulse pulse = job.pulse();
        for (int place = 0; place < byId.length; place++) {
            for (int at = members.start(byId[place]); at < members.end(byId[place]); at++) {
                values[at] = found.strength(members.item(at), place);
                pulse.tick(1);
            }
        }
        return values;
    }

    @Override
    public Map<String, Object> ofCommunity(int community) {
        if (!options.quality()) {
            return Map.of();
        }
        int index = levelOf(community);
        CommunityQuality quality = qualities.get(index);
        int rank = community - firsts[index];
        return Map.of(
                StoredNames.SHARED_NODES,
                (long) quality.sharedNodes(rank),
                "internalEdges",
                (long) quality.internalEdges(rank),
                "boundaryEdges",
                (long) quality.boundaryEdges(rank),
                "density",
                quality.density(rank),
                "conductance",
                quality.conductance(rank));
    }

    @Override
    public Map<String, Object> ofMembership(int community, int member) {
        if (!options.quality()) {
            return Map.of();
        }
        int index = levelOf(community);
        int start = communities.levels().get(index).communities().start(community - firsts[index]);
        return Map.of("strength", strengths.get(index)[start + member]);
    }

    @Override
    public int[] primariesOf(int vertex) {
        return primariesByVertex == null ? new int[0] : primariesByVertex.toArray(vertex);
    }

    private int levelOf(int community) {
        int found = Arrays.binarySearch(firsts, community);
        return found >= 0 ? found : -found - 2;
    }
}
