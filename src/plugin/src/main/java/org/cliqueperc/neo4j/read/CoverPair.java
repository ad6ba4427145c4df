package org.cliqueperc.neo4j.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Two covers that a function compares, with their members numbered alike. */
public final class CoverPair {
    /** A boxed key and value, their entry and its share of the table. A string's characters come on top. */
    private static final int BYTES_PER_NODE = 128;

    public final IntLists a;
    public final IntLists b;

    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<CoverArgument> covers;
    private final Job job;

    /** A node then stands for its element id, and otherwise for its numeric id. Null until the first node is met. */
    private @Nullable Boolean hasStrings;

    public CoverPair(CoverArgument coverA, CoverArgument coverB, Job job) {
        this.covers = List.of(coverA, coverB);
        this.job = job;
        this.a = coverA.numbered(this::number, false, job);
        this.b = coverB.numbered(this::number, false, job);
    }

    public int nodeCount() {
        return numbers.size();
    }

    private int number(@Nullable Object member) {
        return numbers.computeIfAbsent(key(member), key -> {
            job.memory()
                    .charge(BYTES_PER_NODE + (key instanceof String text ? (long) Character.BYTES * text.length() : 0));
            return numbers.size();
        });
    }

    private Object key(@Nullable Object member) {
        if (member instanceof Node node) {
            if (hasStrings == null) {
                hasStrings = covers.stream().anyMatch(cover -> cover.hasStrings(job));
            }
            return hasStrings ? node.getElementId() : InternalIds.of(node);
        }
        if (member instanceof Number number && number.doubleValue() % 1 == 0) {
            return number.longValue();
        }
        if (member instanceof String) {
            return member;
        }
        throw ValueParsers.wrong("Each member of a community", "a node, a whole number or a string", member);
    }
}
