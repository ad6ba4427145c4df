package org.cliqueperc.neo4j.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Two covers that a function compares, with their members numbered alike. */
public final class CoverPair {
    private static final int BYTES_PER_NODE = 128;

    public final IntLists a;
    public final IntLists b;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Job job;

    /** A node then stands for its element id, and otherwise for its numeric id. */
    private final boolean hasStrings;

    public CoverPair(Object coverA, Object coverB, Job job) {
        List<List<?>> first = communities("coverA", coverA);
        List<List<?>> second = communities("coverB", coverB);
        this.job = job;
        this.hasStrings = Stream.concat(first.stream(), second.stream())
                .anyMatch(members -> members.stream().anyMatch(String.class::isInstance));
        this.a = numbered(first);
        this.b = numbered(second);
    }

    public int nodeCount() {
        return numbers.size();
    }

    private static List<List<?>> communities(String name, Object cover) {
        return list(name, "a list of lists", cover).stream()
                .<List<?>>map(community -> list("Each community of " + name, "a list of nodes or ids", community))
                .filter(members -> !members.isEmpty())
                .toList();
    }

    private static List<?> list(String name, String expected, @Nullable Object value) {
        List<?> list = ValueParsers.asList(value);
        if (list == null) {
            throw ValueParsers.wrong(name, expected, value);
        }
        return list;
    }

    private IntLists numbered(List<List<?>> communities) {
        IntLists lists = new IntLists(job.memory());
        for (List<?> members : communities) {
            members.stream().mapToInt(this::number).sorted().distinct().forEach(lists::add);
            lists.endList();
        }
        return lists;
    }

    private int number(@Nullable Object member) {
        job.checkpoint();
        return numbers.computeIfAbsent(key(member), key -> {
            job.memory().charge(BYTES_PER_NODE);
            return numbers.size();
        });
    }

    private Object key(@Nullable Object member) {
        if (member instanceof Node node) {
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
