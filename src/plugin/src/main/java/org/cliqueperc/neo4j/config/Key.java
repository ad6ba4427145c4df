package org.cliqueperc.neo4j.config;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A key of the {@code config} map. {@link Keys} and {@link WriteKeys} declare them all.
 *
 * @param group decides which procedures take it, and the remedy in the others
 * @param parser turns the key's name and a given value into a checked value, or throws
 * @param otherwise the default, or null if there is none
 */
public record Key<T>(
        String name,
        KeyGroup group,
        BiFunction<String, Object, T> parser,
        @Nullable T otherwise) {
    @Override
    public String toString() {
        return name;
    }
}
