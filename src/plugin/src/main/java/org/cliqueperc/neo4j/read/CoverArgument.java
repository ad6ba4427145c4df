package org.cliqueperc.neo4j.read;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.values.AnyValue;
import org.neo4j.values.SequenceValue;
import org.neo4j.values.ValueMapper;

/**
 * A list of communities that a call was given, read a member at a time.
 *
 * <p>It comes as Neo4j's own value, which is not public API. For a Java list Neo4j would first copy all of it, untracked
 * and before the call could refuse, and a {@code range()} that took no memory could end the server.
 */
public final class CoverArgument {
    private static final int WORK_PER_MEMBER = 16;

    private final String name;
    private final String members;
    private final AnyValue cover;
    private final ValueMapper<?> mapper;

    /** @param members what a community is a list of, for errors */
    public CoverArgument(String name, String members, AnyValue cover, ValueMapper<?> mapper) {
        this.name = name;
        this.members = members;
        this.cover = cover;
        this.mapper = mapper;
    }

    public boolean isNull() {
        return toJava(cover) == null;
    }

    /** Each list ascends and has a number once. Numbers must be small, since they index an array. */
    IntLists numbered(ToIntFunction<@Nullable Object> numberOf, boolean keepsEmpty, Job job) {
        IntLists lists = new IntLists(job.memory());
        try (Job scratch = job.scope()) {
            Pulse pulse = job.pulse();
            // By number: one more than the last list that has it.
            int[] lastList = {};
            for (AnyValue community : communities()) {
                int before = lists.itemCount();
                for (AnyValue member : membersOf(community)) {
                    int number = numberOf.applyAsInt(toJava(member));
                    lastList = scratch.memory().ensure(lastList, number + 1L);
                    if (lastList[number] <= lists.count()) {
                        lastList[number] = lists.count() + 1;
                        lists.add(number);
                    }
                    pulse.tick(WORK_PER_MEMBER);
                }
                if (keepsEmpty || lists.itemCount() > before) {
                    lists.endSortedList();
                }
                pulse.tick(WORK_PER_MEMBER);
            }
        }
        return lists;
    }

    /** As vertices of a graph, with an empty community in its place. */
    public IntLists verticesIn(Projection projection, Job job) {
        return numbered(
                member -> {
                    if (!(member instanceof Node node)) {
                        throw ValueParsers.wrong("Each member of a community", "a node", member);
                    }
                    int vertex = Arrays.binarySearch(
                            projection.nodeIds(), InternalIds.ofStored(node, () -> "A member of " + name));
                    if (vertex < 0) {
                        throw new IllegalArgumentException(
                                "The node with elementId '" + node.getElementId() + "' is in " + name
                                        + " but not in the selected graph. Leave it out, or select it too: by its label, or in a query's row with a null target.");
                    }
                    return vertex;
                },
                true,
                job);
    }

    boolean hasStrings(Job job) {
        Pulse pulse = job.pulse();
        for (AnyValue community : communities()) {
            for (AnyValue member : membersOf(community)) {
                if (toJava(member) instanceof String) {
                    return true;
                }
                pulse.tick(WORK_PER_MEMBER);
            }
        }
        return false;
    }

    private SequenceValue communities() {
        if (cover instanceof SequenceValue list) {
            return list;
        }
        throw ValueParsers.wrong(name, "a list of lists", toJava(cover));
    }

    private SequenceValue membersOf(AnyValue community) {
        if (community instanceof SequenceValue list) {
            return list;
        }
        throw ValueParsers.wrong("Each community of " + name, "a list of " + members, toJava(community));
    }

    /** A list is not copied: an empty array stands for it, which is enough for an error. */
    private @Nullable Object toJava(AnyValue value) {
        return value instanceof SequenceValue ? new Object[0] : value.map(mapper);
    }
}
