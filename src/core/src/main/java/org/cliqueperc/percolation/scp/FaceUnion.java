package org.cliqueperc.percolation.scp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cliqueperc.clique.IntensityFilter;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.assembly.EdgeLog;
import org.cliqueperc.percolation.assembly.FaceSamples;
import org.cliqueperc.percolation.assembly.LevelAssembly;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Lists the qualifying k-cliques once and joins the faces of each. The levels of its forest are the intensity
 * thresholds: a clique that passes the lowest three joins at level 3. Without thresholds all happens at level 1.
 */
final class FaceUnion implements AutoCloseable {
    /** Below it no root has more than C(16, 8) faces. */
    private static final int LEAST_EXPLOSIVE_DEGENERACY = 16;

    private static final int SAMPLED_ROOTS = 128;
    private static final int SAMPLES_PER_ROOT = 32;

    /** Ready for its levels to be read. */
    final LevelAssembly assembly;

    private final OrderedGraph graph;
    private final int k;
    private final CliqueRules rules;
    private final Job job;
    private final FaceRegistry faces;
    private final double[] logWeights;

    FaceUnion(OrderedGraph graph, int k, CliqueRules rules, Job parent) {
        this.graph = graph;
        this.k = k;
        this.rules = rules;
        this.job = parent.scope();
        try {
            this.faces = new FaceRegistry(graph.vertexCount(), k, job);
            this.logWeights = logWeights(graph, rules, job);
            this.assembly = new LevelAssembly(graph, faces.forest, percolate(), job);
        } catch (RuntimeException | Error e) {
            job.close();
            throw e;
        }
    }

    private MemberTable percolate() {
        try (Job scratch = job.scope()) {
            refuseIfHopeless();
            List<MemberLog> logs = Collections.synchronizedList(new ArrayList<>());
            forEachBatch(() -> {
                MemberLog log = new MemberLog(scratch.memory());
                logs.add(log);
                return batch -> faces.join(batch, log);
            });
            job.forEachDescending("collecting members", graph.vertexCount(), () -> new Collector(scratch))
                    .forEach(collector -> logs.add(collector.log));
            MemberTable members = new MemberTable(graph.vertexCount(), logs, faces.forest, 1, job);
            members.raiseFrom(0);
            return members;
        }
    }

    /** Lists the cliques a second time. The assembly must be on level 1. */
    void logEdges(EdgeLog log) {
        forEachBatch(() -> {
            EdgeLog.Writer writer = log.newWriter();
            return batch -> {
                for (int clique = 0; clique < batch.count; clique++) {
                    long champion = faces.forest.champion(FaceRegistry.element(batch.ids[batch.bestFace(clique)]), 1);
                    writer.addClique(batch.vertices, clique * k, (clique + 1) * k, assembly.communityOf(champion));
                }
            };
        });
    }

    /** The assembly must be on level 1. */
    void offerFaces(FaceSamples samples) {
        int[] vertices = job.memory().ints(k - 1);
        Pulse pulse = job.pulse();
        for (int first = 0; first < graph.vertexCount(); first++) {
            FaceTable table = faces.startingAt(first);
            for (int face = 0; table != null && face < table.count(); face++) {
                for (int i = 0; i < vertices.length; i++) {
                    vertices[i] = i == 0 ? first : table.vertex(face, i);
                }
                samples.offer(
                        assembly.communityOf(faces.forest.champion(FaceRegistry.element(table.id(face)), 1)), vertices);
                pulse.tick(k);
            }
        }
    }

    private void forEachBatch(Supplier<Consumer<CliqueBatch>> perThread) {
        try (Job scratch = job.scope()) {
            job.forEachDescending("listing " + k + "-cliques", graph.vertexCount(), () -> {
                IntensityFilter intensity = rules.intensityFilter(logWeights, k, scratch);
                return new BatchLister(
                        k,
                        rules.search(graph, k, intensity, scratch),
                        intensity,
                        rules.intenseFaces(),
                        faces,
                        perThread.get(),
                        scratch);
            });
        }
    }

    /** By position in the graph; none unless the rules have an intensity. */
    static double[] logWeights(OrderedGraph graph, CliqueRules rules, Job job) {
        return rules.intensities().isEmpty() ? new double[0] : IntensityFilter.logWeights(graph, job);
    }

    /** Filling a heap with faces can take hours, so a sample that errs on the low side is asked first. */
    private void refuseIfHopeless() {
        if (graph.degeneracy() < LEAST_EXPLOSIVE_DEGENERACY) {
            return;
        }
        int leastWidth = Math.max(k - 1, graph.degeneracy() / 2);
        IntPredicate isWide = root -> graph.laterDegree(root) >= leastWidth;
        int[] wide = IntStream.range(0, graph.vertexCount()).filter(isWide).toArray();
        int step = 1 + wide.length / SAMPLED_ROOTS;
        SplittableRandom random = new SplittableRandom(1);
        double faceCount = 0;
        job.begin("sampling cliques", wide.length);
        try (Job scratch = job.scope()) {
            KCliques cliques = rules.search(graph, k, rules.intensityFilter(logWeights, k, scratch), scratch);
            for (int at = 0; at < wide.length; at += step) {
                cliques.start(wide[at]);
                for (int i = 0; i < SAMPLES_PER_ROOT; i++) {
                    faceCount += cliques.sampleFaces(random) * step / SAMPLES_PER_ROOT;
                }
                job.advance(step);
            }
        }
        // Under CFinder's variant, as few as one face of each clique is stored.
        double bytes = faceCount * SequentialPercolator.bytesPerFace(k) / (rules.intenseFaces() ? k : 1);
        if (bytes > 1.5 * Memory.limit()) {
            throw TooLargeException.predicted("its cliques", bytes, null);
        }
    }

    /** A vertex is in many faces of one community, so it is left out while it repeats what it last said. */
    private final class Collector implements IntConsumer {
        final MemberLog log;
        private final long[] lastSaid;
        private final Pulse pulse;

        Collector(Job scratch) {
            this.log = new MemberLog(scratch.memory());
            this.lastSaid = scratch.memory().longs(graph.vertexCount());
            this.pulse = scratch.pulse();
        }

        @Override
        public void accept(int first) {
            FaceTable table = faces.startingAt(first);
            for (int face = 0; table != null && face < table.count(); face++) {
                int level = table.level(face);
                long champion = faces.forest.champion(FaceRegistry.element(table.id(face)), level);
                for (int i = 0; i < k - 1; i++) {
                    int vertex = i == 0 ? first : table.vertex(face, i);
                    long last = lastSaid[vertex];
                    if (MergeForest.elementOf(last) != champion || MergeForest.levelOf(last) < level) {
                        lastSaid[vertex] = MergeForest.at(champion, level);
                        log.add(vertex, champion, level);
                    }
                }
                pulse.tick(k);
            }
        }
    }

    /** For each community of the run for k + 1, the one here that holds its faces, which are cliques of this run. */
    int[] parentsOf(FaceUnion above, int communityCount, Memory result) {
        int[] parents = result.ints(communityCount);
        CliqueBatch batch = new CliqueBatch(1, k, job);
        batch.levels[0] = 1;
        Pulse pulse = job.pulse();
        job.begin("finding parents", graph.vertexCount());
        for (int first = 0; first < graph.vertexCount(); first++) {
            FaceTable table = above.faces.startingAt(first);
            for (int face = 0; table != null && face < table.count(); face++) {
                long element = FaceRegistry.element(table.id(face));
                if (above.faces.forest.joinLevel(element) == 0) {
                    for (int i = 0; i < k; i++) {
                        batch.vertices[i] = i == 0 ? first : table.vertex(face, i);
                    }
                    faces.identify(batch, 0, 1, 0, 0, pulse);
                    parents[above.assembly.communityOf(element)] =
                            assembly.communityOf(faces.forest.champion(FaceRegistry.element(batch.ids[0]), 1));
                }
                pulse.tick(1);
            }
            pulse.step(1);
        }
        return parents;
    }

    @Override
    public void close() {
        job.close();
    }
}
