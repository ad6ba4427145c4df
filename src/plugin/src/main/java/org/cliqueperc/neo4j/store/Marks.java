package org.cliqueperc.neo4j.store;

import java.util.Map;
import java.util.Set;

/** The labels and properties that a result puts on one member. */
public record Marks(Set<String> labels, Map<String, Object> properties) {
    public static final Marks NONE = new Marks(Set.of(), Map.of());

    public boolean isEmpty() {
        return labels.isEmpty() && properties.isEmpty();
    }
}
