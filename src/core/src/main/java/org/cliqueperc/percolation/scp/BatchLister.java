package org.cliqueperc.percolation.scp;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.cliqueperc.clique.IntensityFilter;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.jspecify.annotations.Nullable;

/** Lists the qualifying k-cliques of one thread's roots and identifies their faces, a batch at a time to spare locks. */
final class BatchLister implements IntConsumer {
    private static final int VERTICES_PER_BATCH = 2048;

    private final int k;
    private final KCliques cliques;
    private final @Nullable IntensityFilter intensity;
    private final boolean intenseFaces;
    private final FaceRegistry faces;
    private final Consumer<CliqueBatch> action;
    private final Pulse pulse;
    private final CliqueBatch batch;

    BatchLister(
            int k,
            KCliques cliques,
            @Nullable IntensityFilter intensity,
            boolean intenseFaces,
            FaceRegistry faces,
            Consumer<CliqueBatch> action,
            Job job) {
        this.k = k;
        this.cliques = cliques;
        this.intensity = intensity;
        this.intenseFaces = intenseFaces;
        this.faces = faces;
        this.action = action;
        this.pulse = job.pulse();
        this.batch = new CliqueBatch(1 + VERTICES_PER_BATCH / k, k, job);
    }

    @Override
    public void accept(int root) {
        cliques.start(root);
        while (cliques.next()) {
            addClique();
            if (batch.isFull()) {
                flush();
            }
        }
        if (batch.count > 0) {
            flush();
        }
    }

    private void addClique() {
        int at = batch.count * k;
        cliques.copyVertices(batch.vertices, at);
        int level = intensity == null ? 1 : intensity.thresholdsPassed();
        for (int omitted = 0; omitted < k; omitted++) {
            batch.levels[at + omitted] = intensity != null && intenseFaces
                    ? Math.min(level, intensity.thresholdsPassedWithout(omitted, cliques.members()))
                    : level;
        }
        // A clique's intensity is the mean of its faces', so the best face passes whenever the clique does.
        batch.levels[batch.bestFace(batch.count++)] = level;
    }

    /** The face without the root starts at the second vertex, which successive cliques share. */
    private void flush() {
        faces.identify(batch, 0, batch.count, 1, k - 1, pulse);
        for (int from = 0, to = 1; to <= batch.count; to++) {
            if (to == batch.count || batch.vertices[to * k + 1] != batch.vertices[from * k + 1]) {
                faces.identify(batch, from, to, 0, 0, pulse);
                from = to;
            }
        }
        action.accept(batch);
        pulse.tick((long) batch.count * k * k);
        batch.count = 0;
    }
}
