package org.cliqueperc.neo4j.result.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;

/** The best communities as a result: one level with one range of ids, a k and a score for each, and any measures. */
public record BestContent(BestCommunities chosen, OptionalContent measures) implements OptionalContent {
    @Override
    public int stageOf(int index, Level level) {
        return 0;
    }

    @Override
    public int kOf(Level level, int rank) {
        return chosen.k(rank);
    }

    @Override
    public boolean spansLevels() {
        return true;
    }

    @Override
    public void prepare(List<CommunityKey> places, Job job) {
        measures.prepare(places, job);
    }

    @Override
    public Map<String, Object> ofCommunity(int community) {
        Map<String, Object> properties = new HashMap<>(measures.ofCommunity(community));
        properties.put(StoredNames.SCORE, chosen.score(community));
        return properties;
    }

    @Override
    public Map<String, Object> ofMembership(int community, int member) {
        return measures.ofMembership(community, member);
    }

    @Override
    public int[] primariesOf(int vertex) {
        return measures.primariesOf(vertex);
    }
}
