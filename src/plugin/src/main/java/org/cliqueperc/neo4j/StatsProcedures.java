package org.cliqueperc.neo4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.engine.Estimate;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.ByteSizes;
import org.cliqueperc.job.Durations;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.row.StatsRows;
import org.cliqueperc.neo4j.run.BestRun;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that return numbers about communities instead of their members. */
public final class StatsProcedures extends ProcedureBase {
    @Procedure(name = "cliqueperc.percolate.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("Statistics of the communities at one k.")
    public Stream<StatsRows.Stats> stats(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK()));
        Measured measured = measure(task);
        return Stream.of(new StatsRows.Stats(task.minK(), measured.levels.get(0), measured.run, measured.millis));
    }

    @Procedure(name = "cliqueperc.percolateAll.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("Statistics for every k, and which k to start from.")
    public Stream<StatsRows.LevelStats> statsOfAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task =
                PercolationTask.everyK(nodeLabel, relationshipType, new Config(config, KeyGroup.everyK()));
        Measured measured = measure(task);
        Optional<Recommendation> chosen = Recommendation.ofK(measured.levels);
        return IntStream.range(0, measured.levels.size()).mapToObj(i -> {
            Optional<String> reason = chosen.filter(level -> level.index() == i)
                    .map(level -> Notices.aboutK(level, measured.levels, task.minK()));
            PercolationRun run = reason.map(measured.run::withNotice).orElse(measured.run);
            return new StatsRows.LevelStats(
                    task.minK() + i, measured.levels.get(i), reason.isPresent(), run, measured.millis);
        });
    }

    @Procedure(name = "cliqueperc.percolateBest.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("Statistics of the best communities across k.")
    public Stream<StatsRows.BestStats> statsOfBest(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = PercolationTask.best(nodeLabel, relationshipType, new Config(config, KeyGroup.best()));
        return new ProcedureCall(this, task).result(job -> {
            Projection projection =
                    Projection.loadWithWeights(tx, task.selection().forNumbers(), job);
            BestRun best = BestRun.of(tx, projection, task, job);
            Measured measured = measure(task, projection, best.run(), job);
            return Stream.of(new StatsRows.BestStats(best.ks(), measured.levels.get(0), measured.run, measured.millis));
        });
    }

    @Procedure(name = "cliqueperc.percolate.sweep", mode = Mode.READ)
    @NotThreadSafe
    @Description("Statistics for each intensity from one listing of the cliques, and which intensity to start from.")
    public Stream<StatsRows.SweepStats> sweep(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "intensities", description = "A list of thresholds.") @Nullable Object intensities,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        List<Double> asked = PercolationTask.intensities(intensities);
        PercolationTask task =
                PercolationTask.sweep(nodeLabel, relationshipType, k, asked, new Config(config, KeyGroup.sweep()));
        return new ProcedureCall(this, task).result(job -> {
            Projection projection =
                    Projection.loadWithWeights(tx, task.selection().forNumbers(), job);
            List<LevelStatistics> levels = LevelStatistics.of(
                    projection.graph(), Percolation.sweep(projection.graph(), task.request(), job), job);
            String notice = Notices.about(
                    tx,
                    task,
                    projection,
                    levels.get(0).communityCount() == 0,
                    (request, trial) -> Percolation.sweep(projection.graph(), request, trial)
                                    .get(0)
                                    .count()
                            > 0,
                    job);
            Optional<Recommendation> chosen = Recommendation.ofIntensity(levels);
            return asked.stream().distinct().map(intensity -> {
                int i = task.request().rules().intensities().indexOf(intensity);
                Optional<String> reason = chosen.filter(level -> level.index() == i)
                        .map(level -> Notices.join(notice, Notices.aboutIntensity(level)));
                return new StatsRows.SweepStats(
                        intensity, task.minK(), levels.get(i), reason.isPresent(), reason.orElse(notice));
            });
        });
    }

    @Procedure(name = "cliqueperc.percolate.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description("The memory and time that one k will need, from a sample.")
    public Stream<StatsRows.CostEstimate> estimate(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return estimate(PercolationTask.oneK(nodeLabel, relationshipType, k, new Config(config, KeyGroup.oneK())));
    }

    @Procedure(name = "cliqueperc.percolateAll.estimate", mode = Mode.READ)
    @NotThreadSafe
    @Description("The memory and time that every k will need, from a sample.")
    public Stream<StatsRows.CostEstimate> estimateOfAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return estimate(PercolationTask.everyK(nodeLabel, relationshipType, new Config(config, KeyGroup.everyK())));
    }

    private Stream<StatsRows.CostEstimate> estimate(PercolationTask task) {
        return Stream.of(new ProcedureCall(this, task).<StatsRows.CostEstimate>result(job -> {
            Graph graph = Projection.load(tx, task.selection().forNumbers(), job, job.memory())
                    .graph();
            Estimate estimate = Estimate.of(graph, task.request(), task.config().concurrency(), job);
            String range =
                    "[" + ByteSizes.format(estimate.bytesMin()) + " ... " + ByteSizes.format(estimate.bytesMax()) + "]";
            return new StatsRows.CostEstimate(
                    graph.vertexCount(),
                    graph.edgeCount(),
                    range,
                    estimate.bytesMin(),
                    estimate.bytesMax(),
                    Durations.roughly(estimate.seconds()),
                    estimate.seconds());
        }));
    }

    private record Measured(PercolationRun run, List<LevelStatistics> levels, long millis) {}

    private Measured measure(PercolationTask task) {
        return new ProcedureCall(this, task).result(job -> {
            Projection projection =
                    Projection.loadWithWeights(tx, task.selection().forNumbers(), job);
            return measure(task, projection, PercolationRun.of(tx, projection, task, job), job);
        });
    }

    /** A call that returns one row has it even without communities. */
    private static Measured measure(PercolationTask task, Projection projection, PercolationRun run, Job job) {
        List<Level> levels = task.isEveryK()
                ? run.communities().levels()
                : List.of(Level.withoutParents(task.request().minK(), run.onlyLevel(job)));
        List<LevelStatistics> statistics = LevelStatistics.of(projection.graph(), levels, job);
        return new Measured(run.withoutCommunities(), statistics, projection.millisSinceRead() - run.computeMillis());
    }
}
