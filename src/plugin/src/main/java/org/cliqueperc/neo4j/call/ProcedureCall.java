package org.cliqueperc.neo4j.call;

import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;

/**
 * One procedure call, from its start until Neo4j closes its rows, which it also does when they fail or are abandoned.
 * It owns the job, and turns failures into errors that name a remedy.
 */
public final class ProcedureCall {
    /** In the units of a {@link Pulse}. */
    private static final int WORK_PER_ROW = 256;

    private final ProcedureBase context;
    private final ServerHost host;
    private final Job job;
    private String remedy;
    private boolean closed;

    public ProcedureCall(ProcedureBase context, int concurrency, String remedyIfTooLarge) {
        this.context = context;
        this.host = new ServerHost(context);
        this.job = new Job(host, concurrency);
        this.remedy = remedyIfTooLarge;
    }

    public ProcedureCall(ProcedureBase context, PercolationTask task) {
        this(context, task.config().concurrency(), task.remedyIfTooLarge());
    }

    /** Makes the next row when it is asked for, or null after the last. */
    @FunctionalInterface
    public interface Cursor<T> {
        @Nullable
        T next();
    }

    public Job job() {
        return job;
    }

    public void changeRemedy(String remedyIfTooLarge) {
        remedy = remedyIfTooLarge;
    }

    /** For rows that are all made before the first is returned. */
    public <T> T result(Function<Job, T> work) {
        try {
            return explained(() -> work.apply(job));
        } finally {
            close();
        }
    }

    /** For rows that need the job's memory until the last has been read. */
    public <T> Stream<T> stream(Function<ProcedureCall, Cursor<T>> work) {
        Cursor<T> rows;
        try {
            rows = explained(() -> work.apply(this));
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
        Spliterator<T> lazy = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                Optional<T> row = explained(() -> Optional.ofNullable(rows.next()));
                row.ifPresent(action);
                return row.isPresent();
            }
        };
        return StreamSupport.stream(lazy, false).onClose(this::close);
    }

    /** So many rows, each made from its index when it is asked for. */
    public <T> Cursor<T> rows(int count, IntFunction<T> row) {
        job.begin("returning rows", count);
        Pulse pulse = job.pulse();
        PrimitiveIterator.OfInt indexes = IntStream.range(0, count).iterator();
        return () -> {
            pulse.step(WORK_PER_ROW);
            return indexes.hasNext() ? row.apply(indexes.nextInt()) : null;
        };
    }

    /** With the members of all communities held. */
    public RowNodes nodes(NodeCommunities communities) {
        RowNodes nodes = nodes(communities.vertexCount(), communities::nodeId);
        communities.levels().forEach(level -> nodes.holdAll(level.communities()));
        return nodes;
    }

    public RowNodes nodes(int vertexCount, IntToLongFunction nodeId) {
        return new RowNodes(context.tx, vertexCount, nodeId, job);
    }

    private <T> T explained(Supplier<T> work) {
        try {
            return work.get();
        } catch (TooSlowException e) {
            throw instead(
                    e,
                    "This call would take too long: " + e.getMessage() + ". " + remedy + ", or lift the limit with "
                            + Keys.MAX_ESTIMATED_SECONDS + ".");
        } catch (TooLargeException e) {
            throw tooLarge(e.getMessage(), e);
        } catch (NotFoundException e) {
            throw instead(e, "A node or relationship was deleted while this call was using it. Run the call again.");
        } catch (RuntimeException e) {
            throw ServerHost.isMemoryLimit(e) ? tooLarge("it has reached the transaction memory limit", e) : e;
        }
    }

    private RuntimeException tooLarge(@Nullable String reason, RuntimeException original) {
        return instead(
                original,
                "This call does not fit in memory: " + reason + ". " + remedy
                        + ", or raise the heap (server.memory.heap.max_size) and any transaction memory limit.");
    }

    /** Not as its cause: Neo4j would show the cause's message, and a driver would retry on its code. */
    private static RuntimeException instead(RuntimeException original, String message) {
        RuntimeException error = new IllegalStateException(message);
        error.addSuppressed(original);
        return error;
    }

    private void close() {
        if (!closed) {
            closed = true;
            try (host) {
                job.close();
            }
        }
    }
}
