package org.cliqueperc.neo4j.row;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.content.TrackContent;
import org.cliqueperc.neo4j.result.write.CommunityChange;
import org.cliqueperc.neo4j.result.write.ResultStore;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.cliqueperc.time.Tracks;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Description;

/** The columns of the writes. Neo4j puts a row's own fields before those that it inherits. */
public final class WriteRows {
    private WriteRows() {}

    public record Outcome(
            String name,
            long minK,
            PercolationRun run,
            OptionalContent details,
            ResultStore.Written written,
            long millis) {}

    /** The columns that all writes end with. */
    public abstract static class Shared {
        @Description("The name of the result.")
        public final String name;

        @Description("The number of communities.")
        public final long communityCount;

        @Description("The communities and one marker.")
        public final long nodesCreated;

        @Description("Of all types.")
        public final long relationshipsWritten;

        @Description("On members.")
        public final long nodeLabelsWritten;

        @Description("On members.")
        public final long nodePropertiesWritten;

        @Description("Checking, replacing and writing.")
        public final long writeMillis;

        @Description("Whether maxOverlaps left any out.")
        public final boolean overlapsTruncated;

        @Description("Nodes selected.")
        public final long nodeCount;

        @Description("Distinct pairs selected.")
        public final long relationshipCount;

        @Description("The one that ran.")
        public final String algorithm;

        @Description("Reading the database.")
        public final long preProcessingMillis;

        @Description("From edges to communities.")
        public final long computeMillis;

        @Description("With defaults filled in.")
        public final Map<String, Object> configuration;

        @Description("Stored ones that kept their node.")
        public final long communitiesKept;

        @Description("Those with a new node.")
        public final long communitiesAdded;

        @Description("Stored ones without a match.")
        public final long communitiesRemoved;

        @Description("What was really created, changed or deleted.")
        public final long changes;

        @Description("What needs your attention, if anything.")
        public final @Nullable String notice;

        Shared(Outcome outcome) {
            ResultStore.Written written = outcome.written();
            PercolationRun run = outcome.run();
            this.name = outcome.name();
            this.communityCount = written.communities();
            this.nodesCreated = written.nodes();
            this.relationshipsWritten = written.relationships();
            this.nodeLabelsWritten = written.labels();
            this.nodePropertiesWritten = written.properties();
            this.writeMillis = outcome.millis();
            this.overlapsTruncated = written.overlapsTruncated();
            this.nodeCount = run.nodeCount();
            this.relationshipCount = run.relationshipCount();
            this.algorithm = run.algorithm();
            this.preProcessingMillis = run.preProcessingMillis();
            this.computeMillis = run.computeMillis();
            this.configuration = run.configuration();
            this.communitiesKept = written.kept();
            this.communitiesAdded = written.added();
            this.communitiesRemoved = written.removed();
            this.changes = written.changes();
            this.notice = Stream.of(written.notice(), run.notice())
                    .filter(Objects::nonNull)
                    .reduce((a, b) -> a + " " + b)
                    .orElse(null);
        }
    }

    /** A row of percolate.write. */
    public static final class OneK extends Shared {
        @Description("The clique size.")
        public final long k;

        public OneK(Outcome outcome) {
            super(outcome);
            this.k = outcome.minK();
        }
    }

    /** A row of percolateAll.write. */
    public static final class EveryK extends Shared {
        @Description("The lowest k asked for.")
        public final long minK;

        @Description("The highest k written.")
        public final long maxK;

        public EveryK(Outcome outcome) {
            super(outcome);
            this.minK = outcome.minK();
            this.maxK = outcome.written().maxK();
        }
    }

    /** A row of percolateBest.write. */
    public static final class Best extends Shared {
        @Description("The lowest k chosen.")
        public final long minK;

        @Description("The highest k chosen.")
        public final long maxK;

        public Best(Outcome outcome) {
            super(outcome);
            this.minK = outcome.written().lowestK();
            this.maxK = outcome.written().maxK();
        }
    }

    /** A row of refresh. */
    public record Refreshed(
            @Description("Its node; null if that was deleted.") @Nullable
            Node community,

            @Description("The clique size.") long k,
            @Description("Its stored id.") long communityId,

            @Description("'born', 'changed', 'merged' or 'died'.")
            String event,

            @Description("The members that it has gained.") List<Node> added,

            @Description("The members that it has lost, unless they were deleted.")
            List<Node> removed,

            @Description("The community that it has merged into.") @Nullable
            Node successor) {
        public static Refreshed of(CommunityChange change, Transaction tx) {
            return new Refreshed(
                    node(change.nodeId(), tx),
                    change.place().k(),
                    change.place().id(),
                    ValueParsers.nameOf(change.event()),
                    nodes(change.added(), tx),
                    nodes(change.removed(), tx),
                    node(change.successorId(), tx));
        }

        private static @Nullable Node node(long id, Transaction tx) {
            return id < 0 ? null : InternalIds.find(tx, id).orElse(null);
        }

        private static List<Node> nodes(long[] ids, Transaction tx) {
            return Arrays.stream(ids)
                    .mapToObj(id -> InternalIds.find(tx, id))
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    /** A row of track.write. */
    public static final class OverTime extends Shared {
        @Description("The clique size.")
        public final long k;

        @Description("Empty ones included.")
        public final long windowCount;

        @Description("The number of tracks.")
        public final long trackCount;

        public OverTime(Outcome outcome) {
            super(outcome);
            Tracks tracks = ((TrackContent) outcome.details()).tracks();
            this.k = outcome.minK();
            this.windowCount = tracks.windowCount();
            this.trackCount = tracks.trackCount();
        }
    }

    /** A row of clear. */
    public record Cleared(
            @Description("The name of the result.") String name,
            @Description("The communities and one marker.") long nodesDeleted,
            @Description("Of all types.") long relationshipsDeleted,
            @Description("From members.") long nodeLabelsRemoved,
            @Description("From members.") long nodePropertiesRemoved,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {}
}
