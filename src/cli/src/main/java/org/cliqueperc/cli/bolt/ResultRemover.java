package org.cliqueperc.cli.bolt;

import static org.cliqueperc.stored.StoredNames.STAMP;

import java.util.List;
import java.util.Map;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.job.Job;
import org.cliqueperc.stored.StoredProperties;
import org.neo4j.driver.summary.SummaryCounters;
import org.neo4j.driver.types.Node;

/** Removes a stored result in batches. The marker goes last, so that a removal that breaks off can be finished. */
public final class ResultRemover {
    private static final int BATCH = 10_000;
    private static final String COMMUNITIES =
            "UNWIND $ids AS id MATCH (c) WHERE elementId(c) = id AND c." + STAMP + " = $key ";
    private static final String DELETE_LINKS =
            COMMUNITIES + "MATCH (c)<-[r]-() WHERE r." + STAMP + " IS NOT NULL WITH r LIMIT " + BATCH + " DELETE r";

    /** Without DETACH, a relationship that the user has added since the check stops this, and is not lost. */
    private static final String DELETE_NODES = COMMUNITIES + "DELETE c";

    /** The nodes are the communities and the marker. */
    public record Removed(long nodes, long relationships) {}

    private ResultRemover() {}

    /** It refuses before the first change if anything of the user's would be lost. */
    public static Removed remove(Database database, ExistingResult result, Job job) {
        if (result.isEmpty()) {
            return new Removed(0, 0);
        }
        result.requireRemovable(job);
        Node marker = result.marker();
        MarkerClaim claim = marker != null
                ? MarkerClaim.ofExisting(database, result.name, marker.elementId(), marker.asMap())
                : MarkerClaim.ofNew(
                        database,
                        result.name,
                        StoredProperties.marker(result.name, result.key(), 0, 0, 0, false, new long[] {0}));
        try {
            Removed removed = removeCommunities(claim, result, job);
            claim.deleteMarker();
            return new Removed(removed.nodes + (marker == null ? 0 : 1), removed.relationships);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " The result may be left in part, with the status 'writing'.", e);
        }
    }

    private static Removed removeCommunities(MarkerClaim claim, ExistingResult result, Job job) {
        List<List<String>> chunks = result.communityChunks();
        job.begin("removing the result", 2L * chunks.size());
        long relationships = 0;
        for (List<String> ids : chunks) {
            for (int deleted = BATCH; deleted == BATCH; relationships += deleted) {
                deleted = delete(claim, DELETE_LINKS, ids, result).relationshipsDeleted();
                job.checkpoint();
            }
            job.advance(1);
        }
        long nodes = 0;
        for (List<String> ids : chunks) {
            nodes += delete(claim, DELETE_NODES, ids, result).nodesDeleted();
            job.advance(1);
            job.checkpoint();
        }
        return new Removed(nodes, relationships);
    }

    private static SummaryCounters delete(MarkerClaim claim, String query, List<String> ids, ExistingResult result) {
        return claim.batch(tx ->
                tx.run(query, Map.of("ids", ids, "key", result.key())).consume().counters());
    }
}
