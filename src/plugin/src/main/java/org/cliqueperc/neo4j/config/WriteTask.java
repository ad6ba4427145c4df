package org.cliqueperc.neo4j.config;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cliqueperc.stored.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * A write as a procedure, or a stored recipe, asked for it.
 *
 * @param schedule is null unless communities are tracked
 */
public record WriteTask(
        PercolationTask percolation, @Nullable WindowOptions schedule, WriteOptions options, Recipe recipe) {
    /** These belong to one call, so no recipe has them. A query is code, which the marker must never make anyone run. */
    static final List<Key<?>> OF_ONE_CALL = List.of(
            Keys.CONCURRENCY,
            Keys.QUERY,
            Keys.PARAMETERS,
            WriteKeys.NAME,
            WriteKeys.KEEP_IDS,
            WriteKeys.BATCH_SIZE,
            WriteKeys.FORCE,
            WriteKeys.ON_REMOVED);

    /** The procedure is one of those that {@link Recipe} names. */
    public static WriteTask of(
            @Nullable Object procedure,
            @Nullable Object nodeLabel,
            @Nullable Object type,
            @Nullable Object k,
            @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = switch (String.valueOf(procedure)) {
            case Recipe.ONE_K ->
                PercolationTask.oneK(nodeLabel, type, k, new Config(config, KeyGroup.writing(KeyGroup.oneK())));
            case Recipe.EVERY_K ->
                PercolationTask.everyK(nodeLabel, type, new Config(config, KeyGroup.writing(KeyGroup.everyK())));
            case Recipe.BEST ->
                PercolationTask.best(nodeLabel, type, new Config(config, KeyGroup.writing(KeyGroup.best())));
            case Recipe.TRACKS ->
                PercolationTask.overTime(nodeLabel, type, k, new Config(config, KeyGroup.writing(KeyGroup.overTime())));
            default ->
                throw ValueParsers.wrong(
                        "procedure",
                        ErrorWording.oneOf(List.of(Recipe.ONE_K, Recipe.EVERY_K, Recipe.BEST, Recipe.TRACKS)),
                        procedure);
        };
        if (k != null && (task.isEveryK() || task.isBest())) {
            throw new IllegalArgumentException("k does not apply to " + procedure + ". Use minK and maxK.");
        }
        Map<String, Object> deciding = new TreeMap<>();
        Keys.all().stream()
                .filter(key -> !OF_ONE_CALL.contains(key))
                .forEach(key -> task.config().given(key).ifPresent(value -> deciding.put(key.name(), value)));
        return new WriteTask(
                task,
                Recipe.TRACKS.equals(procedure) ? WindowOptions.of(task) : null,
                WriteOptions.of(task),
                new Recipe(
                        procedure,
                        nodeLabel,
                        type,
                        k,
                        deciding,
                        task.selection().query() != null));
    }

    /** Tells whether a change to the graph can only affect the communities that hold one of its nodes. */
    public boolean isLocal() {
        return schedule == null
                && !percolation.isBest()
                && !options.measures()
                && percolation.selection().isInDatabase();
    }
}
