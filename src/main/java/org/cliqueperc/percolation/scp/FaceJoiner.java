package org.cliqueperc.percolation.scp;

import java.util.function.IntConsumer;
import org.cliqueperc.clique.IntensityFilter;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.jspecify.annotations.Nullable;

/** Lists the qualifying k-cliques of one thread's roots and joins the faces of each, a batch at a time to spare locks. */
final class FaceJoiner implements IntConsumer {
    private static final int VERTICES_PER_BATCH = 2048;

    /** Vertices that no face brings in. */
    final MemberLog log;

    private final int k;
    private final KCliques cliques;
    private final @Nullable IntensityFilter intensity;
    private final boolean intenseFaces;
    private final Faces faces;
    private final Pulse pulse;
    private final Faces.Batch batch;
    private final int[] cliqueLevels;
    private int count;

    FaceJoiner(
            int k,
            KCliques cliques,
            @Nullable IntensityFilter intensity,
            boolean intenseFaces,
            Faces faces,
            MemberLog log,
            Job job) {
        this.log = log;
        this.k = k;
        this.cliques = cliques;
        this.intensity = intensity;
        this.intenseFaces = intenseFaces;
        this.faces = faces;
        this.pulse = job.pulse();
        this.cliqueLevels = job.memory().ints(1 + VERTICES_PER_BATCH / k);
        this.batch = new Faces.Batch(cliqueLevels.length, k, job);
    }

    @Override
    public void accept(int root) {
        cliques.start(root);
        while (cliques.next()) {
            addClique();
            if (count == cliqueLevels.length) {
                flush();
            }
        }
        if (count > 0) {
            flush();
        }
    }

    private void addClique() {
        int at = count * k;
        cliques.copyVertices(batch.vertices, at);
        int level = intensity == null ? 1 : intensity.thresholdsPassed();
        for (int omitted = 0; omitted < k; omitted++) {
            batch.levels[at + omitted] = intensity != null && intenseFaces
                    ? Math.min(level, intensity.thresholdsPassedWithout(omitted, cliques.members()))
                    : level;
        }
        // A clique's intensity is the mean of its faces', so the best face passes whenever the clique does.
        batch.levels[bestFace(at)] = level;
        cliqueLevels[count++] = level;
    }

    private int bestFace(int at) {
        int best = at;
        for (int face = at + 1; face < at + k; face++) {
            best = batch.levels[face] > batch.levels[best] ? face : best;
        }
        return best;
    }

    /** The face without the root starts at the second vertex, which successive cliques share. */
    private void flush() {
        faces.identify(batch, 0, count, 1, k - 1, pulse);
        for (int from = 0, to = 1; to <= count; to++) {
            if (to == count || batch.vertices[to * k + 1] != batch.vertices[from * k + 1]) {
                faces.identify(batch, from, to, 0, 0, pulse);
                from = to;
            }
        }
        faces.joining(this::joinBatch);
        pulse.tick((long) count * k * k);
        count = 0;
    }

    private void joinBatch() {
        for (int clique = 0; clique < count; clique++) {
            int best = bestFace(clique * k);
            long anchor = Faces.element(batch.ids[best]);
            int secondLevel = 0;
            for (int face = clique * k; face < (clique + 1) * k; face++) {
                if (face != best && batch.levels[face] > 0) {
                    faces.forest.join(anchor, Faces.element(batch.ids[face]), batch.levels[face]);
                    secondLevel = Math.max(secondLevel, batch.levels[face]);
                }
            }
            if (secondLevel < cliqueLevels[clique]) {
                log.add(batch.vertices[best], anchor, cliqueLevels[clique]);
            }
        }
    }
}
