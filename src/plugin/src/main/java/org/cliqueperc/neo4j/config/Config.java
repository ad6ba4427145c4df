package org.cliqueperc.neo4j.config;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call's {@code config} map. A null value counts as absent. It notes each value that is read, defaults included. */
public final class Config {
    private static final int DEFAULT_CONCURRENCY = 4;
    private static final Map<String, Key> KEYS =
            Arrays.stream(Key.values()).collect(Collectors.toUnmodifiableMap(Key::toString, Function.identity()));

    private final Map<Key, Object> given = new EnumMap<>(Key.class);
    private final Map<String, Object> inEffect = new TreeMap<>();

    public Config(@Nullable Map<String, @Nullable Object> map, Set<Key> accepted) {
        if (map == null) {
            return;
        }
        map.forEach((name, value) -> {
            Key key = KEYS.get(name);
            if (key == null && accepted.isEmpty()) {
                throw new IllegalArgumentException("No configuration key '" + name + "'. This call takes none.");
            }
            if (key == null) {
                throw ErrorWording.unknown(
                        "configuration key",
                        name,
                        accepted.stream().map(Key::toString).toList());
            }
            if (value != null) {
                if (!accepted.contains(key)) {
                    throw new IllegalArgumentException(key + " does not apply to this call. " + key.remedy());
                }
                given.put(key, value);
            }
        });
    }

    public Map<String, Object> inEffect() {
        return inEffect;
    }

    public boolean has(Key key) {
        return given.containsKey(key);
    }

    public int concurrency() {
        int processors = Runtime.getRuntime().availableProcessors();
        int asked = count(Key.CONCURRENCY, 1, DEFAULT_CONCURRENCY);
        return note(Key.CONCURRENCY, Math.min(processors, asked));
    }

    public Optional<Long> whole(Key key, long least) {
        return read(key, (name, value) -> ValueParsers.whole(name, value, least));
    }

    public int count(Key key, int least, int otherwise) {
        return ValueParsers.clamp(note(key, whole(key, least).orElse((long) otherwise)));
    }

    public boolean flag(Key key) {
        Object value = given.getOrDefault(key, false);
        if (value instanceof Boolean flag) {
            return note(key, flag);
        }
        throw ValueParsers.wrong(key.toString(), "true or false", value);
    }

    public <E extends Enum<E>> E choice(Key key, E otherwise) {
        E choice = has(key)
                ? ValueParsers.choice(key.toString(), given.get(key), otherwise.getDeclaringClass())
                : otherwise;
        note(key, ValueParsers.nameOf(choice));
        return choice;
    }

    <E extends Enum<E>> Set<E> choices(Key key, E otherwise) {
        List<E> choices = read(key, ValueParsers::texts).orElse(List.of(ValueParsers.nameOf(otherwise))).stream()
                .map(text -> ValueParsers.choice(key.toString(), text, otherwise.getDeclaringClass()))
                .distinct()
                .toList();
        note(key, choices.stream().map(ValueParsers::nameOf).toList());
        return Set.copyOf(choices);
    }

    String text(Key key, String otherwise) {
        return note(key, read(key, ValueParsers::text).orElse(otherwise));
    }

    <T> Optional<T> read(Key key, BiFunction<String, Object, T> parser) {
        return Optional.ofNullable(given.get(key)).map(value -> note(key, parser.apply(key.toString(), value)));
    }

    /** Refuses a key that would silently do nothing. */
    void require(Key key, boolean applies, String condition) {
        if (has(key) && !applies) {
            throw new IllegalArgumentException(
                    key + " applies only " + condition + ". Add that, or remove " + key + ".");
        }
    }

    /** Refuses a key that has no meaning beside something else. The rival ends with a remedy. */
    public void refuse(Key key, boolean clashes, String rival) {
        if (has(key) && clashes) {
            throw new IllegalArgumentException(key + " does not apply to " + rival + ".");
        }
    }

    <T> T note(Key key, T value) {
        inEffect.put(key.toString(), value);
        return value;
    }
}
