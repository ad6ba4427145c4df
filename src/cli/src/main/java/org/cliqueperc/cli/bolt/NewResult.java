package org.cliqueperc.cli.bolt;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.Recipe;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;

/** A result that is to be stored, and the properties of its nodes. */
public final class NewResult {
    final String name;
    final String key;

    /** None is empty. The best communities are one level, whatever their k. */
    final List<Level> levels;

    private final int minK;
    private final boolean isEveryK;
    private final @Nullable BestCommunities best;
    private final @Nullable Recipe recipe;

    private NewResult(
            String name,
            int minK,
            List<Level> levels,
            boolean isEveryK,
            @Nullable BestCommunities best,
            @Nullable Recipe recipe) {
        this.name = name;
        this.key = StoredNames.keyOf(name);
        this.levels = levels.stream().filter(level -> level.count() > 0).toList();
        this.minK = minK;
        this.isEveryK = isEveryK;
        this.best = best;
        this.recipe = recipe;
    }

    public static NewResult ofOneK(String name, Level level, @Nullable Recipe recipe) {
        List<Level> alone = List.of(Level.withoutParents(level.k(), level.communities()));
        return new NewResult(name, level.k(), alone, false, null, recipe);
    }

    public static NewResult ofEveryK(String name, int minK, List<Level> levels, @Nullable Recipe recipe) {
        return new NewResult(name, minK, levels, true, null, recipe);
    }

    public static NewResult ofBest(String name, int minK, BestCommunities best, @Nullable Recipe recipe) {
        return new NewResult(name, minK, List.of(Level.withoutParents(minK, best.communities())), false, best, recipe);
    }

    public long count() {
        return levels.stream().mapToLong(Level::count).sum();
    }

    /** It has the status 'writing', and does not know yet whether overlaps are left out. */
    Map<String, Object> marker() {
        int maxK = best != null
                ? IntStream.range(0, best.count()).map(best::k).max().orElse(minK)
                : levels.stream().mapToInt(Level::k).max().orElse(minK);
        long[] nextIds = new long[best != null ? 1 : maxK + 1];
        levels.forEach(level -> nextIds[best != null ? 0 : level.k()] = level.count());
        Map<String, Object> marker = StoredProperties.marker(name, key, minK, maxK, count(), false, nextIds);
        marker.putAll(StoredProperties.defaultLayout(isEveryK));
        if (recipe != null) {
            marker.putAll(recipe.toProperties());
        }
        return marker;
    }

    Map<String, Object> community(Level level, int id, long serial, ZonedDateTime now) {
        int k = best != null ? best.k(id) : level.k();
        Map<String, Object> community =
                StoredProperties.community(name, key, k, id, level.communities().size(id), serial);
        community.put(StoredNames.CHANGED_AT, now);
        if (best != null) {
            community.put(StoredNames.SCORE, best.score(id));
        }
        return EntityKind.COMMUNITY.declare(community);
    }
}
