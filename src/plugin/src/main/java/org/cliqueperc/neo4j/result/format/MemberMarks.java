package org.cliqueperc.neo4j.result.format;

import java.util.Map;
import java.util.Set;

/** The labels and properties that a result puts on one member. */
public record MemberMarks(Set<String> labels, Map<String, Object> properties) {
    public static final MemberMarks NONE = new MemberMarks(Set.of(), Map.of());

    public boolean isEmpty() {
        return labels.isEmpty() && properties.isEmpty();
    }
}
