package org.cliqueperc.neo4j.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call's {@code config} map. A null value counts as absent. It notes each value that is read, defaults included. */
public final class Config {
    private static final Map<String, Key<?>> KEYS =
            Keys.all().stream().collect(Collectors.toUnmodifiableMap(Key::name, Function.identity()));

    private final Map<Key<?>, Object> given = new HashMap<>();
    private final Map<String, Object> inEffect = new TreeMap<>();

    public Config(@Nullable Map<String, @Nullable Object> map, Set<KeyGroup> accepted) {
        if (map == null) {
            return;
        }
        map.forEach((name, value) -> {
            Key<?> key = KEYS.get(name);
            if (key == null && accepted.isEmpty()) {
                throw new IllegalArgumentException("No configuration key '" + name + "'. This call takes none.");
            }
            if (key == null) {
                throw ErrorWording.unknown(
                        "configuration key",
                        name,
                        Keys.all().stream()
                                .filter(known -> accepted.contains(known.group()))
                                .map(Key::name)
                                .toList());
            }
            if (value != null) {
                if (!accepted.contains(key.group())) {
                    throw new IllegalArgumentException(key + " does not apply to this call. " + key.group().remedy);
                }
                given.put(key, value);
            }
        });
    }

    public Map<String, Object> inEffect() {
        return inEffect;
    }

    public boolean has(Key<?> key) {
        return given.containsKey(key);
    }

    /** The value as the caller gave it, unchecked. */
    public Optional<Object> given(Key<?> key) {
        return Optional.ofNullable(given.get(key));
    }

    public int concurrency() {
        return note(Keys.CONCURRENCY, Math.min(Runtime.getRuntime().availableProcessors(), count(Keys.CONCURRENCY)));
    }

    /** The value, if one was given. */
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(given.get(key))
                .map(value -> note(key, key.parser().apply(key.name(), value)));
    }

    /** The value or the key's default. */
    public <T> T get(Key<T> key) {
        return note(key, getUnlisted(key));
    }

    /** For a default that depends on other keys. */
    public <T> T get(Key<T> key, T otherwise) {
        return note(key, find(key).orElse(otherwise));
    }

    /** Like {@link #get}, but a default stays out of {@link #inEffect}. */
    public <T> T getUnlisted(Key<T> key) {
        return find(key).orElseGet(() -> Objects.requireNonNull(key.otherwise(), key + " has no default"));
    }

    /** For sizes and counts, where all values beyond an int mean the same. */
    public int count(Key<Long> key) {
        return ValueParsers.clamp(get(key));
    }

    /** Refuses a key that would silently do nothing. */
    void require(Key<?> key, boolean applies, String condition) {
        if (has(key) && !applies) {
            throw new IllegalArgumentException(
                    key + " applies only " + condition + ". Add that, or remove " + key + ".");
        }
    }

    /** Refuses a key that has no meaning beside something else. The rival ends with a remedy. */
    public void refuse(Key<?> key, boolean clashes, String rival) {
        if (has(key) && clashes) {
            throw new IllegalArgumentException(key + " does not apply to " + rival + ".");
        }
    }

    private <T> T note(Key<?> key, T value) {
        inEffect.put(key.name(), asTyped(value));
        return value;
    }

    /** Neo4j cannot return an enum, so a choice is shown as the user would type it. */
    private static Object asTyped(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Config::asTyped).toList();
        }
        return value instanceof Enum<?> choice ? ValueParsers.nameOf(choice) : value;
    }
}
