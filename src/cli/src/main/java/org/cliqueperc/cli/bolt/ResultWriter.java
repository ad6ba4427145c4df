package org.cliqueperc.cli.bolt;

import static org.cliqueperc.stored.StoredNames.COMMUNITY_LABEL;
import static org.cliqueperc.stored.StoredNames.STAMP;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Overlaps;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;

/** Stores a new result in the plugin's default form, in batches, under the status 'writing'. It never rewrites one. */
public final class ResultWriter {
    /** At about two kilobytes for each relationship, a batch takes 10 MB of the server's heap. */
    private static final int LINKS_PER_BATCH = 5000;

    private static final int NODES_PER_BATCH = 1000;
    private static final String CREATE_COMMUNITIES =
            "UNWIND $rows AS row CREATE (c:" + COMMUNITY_LABEL + ") SET c = row RETURN elementId(c)";

    /**
     * A row is the start, the community, the properties and the start's name. Labels are no patterns here, lest the planner
     * scan one for each row.
     */
    private static final String CREATE_LINKS = """
            UNWIND $rows AS row
            MATCH (a) WHERE elementId(a) = row[0] AND %%s
            MATCH (c) WHERE elementId(c) = row[1] AND c.%s = $key
            CREATE (a)-[r:%%s]->(c) SET r = row[2]""".formatted(STAMP);

    private static final String IS_COMMUNITY = "a." + STAMP + " = $key";

    /** A node that has taken the id of a deleted member has, as a rule, another name or other labels. */
    private static final String IS_SAME_MEMBER = """
            coalesce(a[$nameKey] = row[3], a[$nameKey] IS NULL AND row[3] IS NULL)
            AND coalesce(a.%s <> $key, true)
            AND (size($labels) = 0 OR any(label IN labels(a) WHERE label IN $labels))""".formatted(STAMP);

    private final MarkerClaim claim;
    private final NewResult result;
    private final ReadNodes nodes;
    private final Job job;
    private long serial;
    private long linkCount;

    private ResultWriter(MarkerClaim claim, NewResult result, ReadNodes nodes, Job job) {
        this.claim = claim;
        this.result = result;
        this.nodes = nodes;
        this.job = job;
    }

    /** It first removes a broken write of its own under that name. Returns the number of relationships. */
    public static long write(Database database, NewResult result, ReadNodes nodes, Job job) {
        ExistingResult existing = ExistingResult.find(database, result.name);
        existing.requireWritable(false);
        ResultRemover.remove(database, existing, job);
        MarkerClaim claim = MarkerClaim.ofNew(database, result.name, result.marker());
        try {
            return new ResultWriter(claim, result, nodes, job).writeLevels();
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage()
                            + " The result may be left with the status 'writing', which the next --write repairs.",
                    e);
        }
    }

    private long writeLevels() {
        job.begin(
                "storing the result",
                result.levels.stream()
                        .mapToLong(level -> level.communities().itemCount())
                        .sum());
        boolean overlapsTruncated = false;
        List<String> parents = List.of();
        for (Level level : result.levels) {
            List<String> communities = createCommunities(level);
            linkMembers(level.communities(), communities);
            linkParents(level, communities, parents);
            overlapsTruncated |= linkOverlaps(level.communities(), communities);
            parents = communities;
        }
        claim.complete(overlapsTruncated);
        return linkCount;
    }

    /** Returns their element ids. */
    private List<String> createCommunities(Level level) {
        ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
        List<String> elementIds = new ArrayList<>();
        while (elementIds.size() < level.count()) {
            List<Map<String, Object>> rows = new ArrayList<>();
            for (int id = elementIds.size(); id < level.count() && rows.size() < NODES_PER_BATCH; id++) {
                rows.add(result.community(level, id, serial++, now));
            }
            elementIds.addAll(claim.batch(tx -> tx.run(CREATE_COMMUNITIES, Map.of("rows", rows))
                    .list(row -> row.get(0).asString())));
            job.checkpoint();
        }
        return elementIds;
    }

    private void linkMembers(IntLists members, List<String> communities) {
        LinkBatch links = new LinkBatch(StoredNames.IN_COMMUNITY, IS_SAME_MEMBER);
        for (int id = 0; id < members.count(); id++) {
            for (int member : members.toArray(id)) {
                links.add(
                        nodes.elementIds().get(member),
                        communities.get(id),
                        StoredProperties.PLAIN_LINK,
                        nodes.names().get(member));
                job.advance(1);
            }
        }
        links.flush();
    }

    private void linkParents(Level level, List<String> communities, List<String> parents) {
        LinkBatch links = new LinkBatch(StoredNames.NESTED_IN, IS_COMMUNITY);
        for (int id = 0; id < level.count(); id++) {
            if (level.parent(id) != Level.NO_PARENT) {
                links.add(communities.get(id), parents.get(level.parent(id)), StoredProperties.PLAIN_LINK, null);
            }
        }
        links.flush();
    }

    /** Returns whether any pair was left out. */
    private boolean linkOverlaps(IntLists members, List<String> communities) {
        LinkBatch links = new LinkBatch(StoredNames.OVERLAPS, IS_COMMUNITY);
        boolean truncated = Overlaps.forEach(
                members,
                nodes.elementIds().size(),
                StoredProperties.DEFAULT_MAX_OVERLAPS,
                (lower, higher, shared) -> links.add(
                        communities.get(lower), communities.get(higher), StoredProperties.overlap(shared), null),
                job);
        links.flush();
        return truncated;
    }

    /** The relationships of one type that have not been sent yet. */
    private final class LinkBatch {
        private final String query;
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        LinkBatch(String type, String isRightStart) {
            query = CREATE_LINKS.formatted(isRightStart, type);
        }

        void add(String start, String community, Map<String, Object> properties, @Nullable Object name) {
            rows.add(Arrays.asList(start, community, properties, name));
            if (rows.size() == LINKS_PER_BATCH) {
                flush();
            }
        }

        void flush() {
            if (rows.isEmpty()) {
                return;
            }
            Map<String, Object> parameters =
                    Map.of("rows", rows, "key", result.key, "nameKey", nodes.nameKey(), "labels", nodes.labels());
            linkCount += claim.batch(tx -> {
                int created = tx.run(query, parameters).consume().counters().relationshipsCreated();
                if (created < rows.size()) {
                    throw new InputException(
                            "A node was deleted or renamed after the graph had been read. Run the command again.");
                }
                return created;
            });
            rows.clear();
            job.checkpoint();
        }
    }
}
