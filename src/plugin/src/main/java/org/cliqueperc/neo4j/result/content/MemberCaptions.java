package org.cliqueperc.neo4j.result.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.CommunityQuality;
import org.cliqueperc.neo4j.config.ErrorWording;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Transaction;

/** Captions that name the members with most links inside each community, as in {@code Valjean, Marius, Enjolras (14)}. */
public final class MemberCaptions {
    public static final MemberCaptions NONE = new MemberCaptions(List.of());

    private static final int BYTES_PER_NAME = 80;

    /** A longer value is cut, since it would be copied to each community of its node. */
    private static final int MOST_CHARACTERS = 100;

    private final List<String[]> namesByCommunity;

    private MemberCaptions(List<String[]> namesByCommunity) {
        this.namesByCommunity = namesByCommunity;
    }

    /** Refuses a property that the database has never had, which is likely a typing error. */
    public static void requireKnown(Transaction tx, String property) {
        List<String> known = StreamSupport.stream(tx.getAllPropertyKeys().spliterator(), false)
                .toList();
        if (!known.contains(property)) {
            throw ErrorWording.unknown("property", property, known);
        }
    }

    /** Returns the top members of the communities of all levels. The graph must have all links among their members. */
    public static IntLists topMembers(Graph graph, List<Level> levels, Job job) {
        IntLists top = new IntLists(job.memory());
        for (Level level : levels) {
            try (Job scratch = job.scope()) {
                CommunityQuality quality = CommunityQuality.of(graph, level.communities(), scratch);
                for (int rank = 0; rank < level.count(); rank++) {
                    Arrays.stream(quality.topMembers(rank)).forEach(top::add);
                    top.endList();
                }
            }
        }
        return top;
    }

    /** A member without the property is left out. */
    public static MemberCaptions read(
            Transaction tx, String property, NodeCommunities communities, IntLists topMembers, Job job) {
        job.begin("reading captions", topMembers.count());
        List<String[]> all = new ArrayList<>();
        for (int community = 0; community < topMembers.count(); community++) {
            String[] names = Arrays.stream(topMembers.toArray(community))
                    .mapToObj(vertex ->
                            InternalIds.node(tx, communities.nodeId(vertex)).getProperty(property, null))
                    .filter(Objects::nonNull)
                    .map(MemberCaptions::asText)
                    .toArray(String[]::new);
            job.memory()
                    .charge(BYTES_PER_NAME
                            + Stream.of(names)
                                    .mapToLong(name -> BYTES_PER_NAME + 2L * name.length())
                                    .sum());
            all.add(names);
            job.advance(1);
            job.checkpoint();
        }
        return new MemberCaptions(all);
    }

    private static String asText(Object value) {
        String text = String.valueOf(Objects.requireNonNullElse(ValueParsers.asList(value), value));
        return text.codePointCount(0, text.length()) <= MOST_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }

    /** Returns nothing if there is no name, and the plain caption stays. */
    public Map<String, Object> of(int community, int size) {
        if (namesByCommunity.isEmpty() || namesByCommunity.get(community).length == 0) {
            return Map.of();
        }
        String[] names = namesByCommunity.get(community);
        String caption = String.join(", ", names) + " (" + size + ")";
        return Map.of(
                StoredNames.CAPTION, caption, StoredNames.WRITTEN_CAPTION, caption, StoredNames.TOP_MEMBERS, names);
    }
}
