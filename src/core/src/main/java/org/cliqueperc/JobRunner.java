package org.cliqueperc;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Progress;
import org.cliqueperc.job.TooLargeException;

/**
 * Runs each call of the library as a job of its own. A result outlives its job, and is from then on the garbage
 * collector's business, so that users have nothing to close.
 */
record JobRunner(int threads, ProgressListener progress, BooleanSupplier isCancelled) implements Host {
    <T> T run(Function<Job, T> work) {
        try (Job job = new Job(this, threads)) {
            checkCancelled();
            return work.apply(job);
        } catch (TooLargeException e) {
            throw new JobTooLargeException(e);
        }
    }

    /** The graph takes up heap while the job runs, so it counts against the job's share. */
    <T> T run(Graph graph, Function<Job, T> work) {
        return run(job -> {
            int bytesPerEnd = Integer.BYTES + (graph.isWeighted() ? Double.BYTES : 0);
            job.memory().charge((long) Integer.BYTES * graph.vertexCount() + 2L * bytesPerEnd * graph.edgeCount());
            return work.apply(job);
        });
    }

    @Override
    public void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
        if (isCancelled.getAsBoolean()) {
            throw new CancellationException("The condition given to cancelWhen holds.");
        }
    }

    @Override
    public void report(Progress state) {
        progress.report(state.phase(), state.percent(), state.secondsLeft());
    }
}
