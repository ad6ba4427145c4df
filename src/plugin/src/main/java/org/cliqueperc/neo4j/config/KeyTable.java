package org.cliqueperc.neo4j.config;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects keys as they are declared, so that no second list has to name them. */
final class KeyTable {
    private final List<Key<?>> keys = new ArrayList<>();

    <T> Key<T> key(String name, KeyGroup group, BiFunction<String, Object, T> parser) {
        return key(name, group, parser, null);
    }

    <T> Key<T> key(String name, KeyGroup group, BiFunction<String, Object, T> parser, @Nullable T otherwise) {
        Key<T> key = new Key<>(name, group, parser, otherwise);
        keys.add(key);
        return key;
    }

    Key<Long> whole(String name, KeyGroup group, long least) {
        return key(name, group, (key, value) -> ValueParsers.whole(key, value, least));
    }

    Key<Long> whole(String name, KeyGroup group, long least, long otherwise) {
        return key(name, group, (key, value) -> ValueParsers.whole(key, value, least), otherwise);
    }

    /** Every flag is off unless it is given. */
    Key<Boolean> flag(String name, KeyGroup group) {
        return key(name, group, ValueParsers::flag, false);
    }

    <E extends Enum<E>> Key<E> choice(String name, KeyGroup group, E otherwise) {
        return key(
                name, group, (key, value) -> ValueParsers.choice(key, value, otherwise.getDeclaringClass()), otherwise);
    }

    Stream<Key<?>> stream() {
        return keys.stream();
    }
}
