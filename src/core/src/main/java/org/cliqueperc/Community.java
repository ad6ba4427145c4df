package org.cliqueperc;

import java.util.Collections;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One k-clique community. It is immutable, and equal to another if all that its methods return is equal.
 *
 * @param <N> the type of the nodes
 */
public final class Community<N> {
    private final int k;
    private final int id;
    private final OptionalInt parentId;
    private final OptionalDouble score;
    private final Set<N> members;

    Community(int k, int id, OptionalInt parentId, OptionalDouble score, MemberSet<N> members) {
        this.k = k;
        this.id = id;
        this.parentId = parentId;
        this.score = score;
        this.members = Collections.unmodifiableSet(members);
    }

    /** {@return the clique size} Of a best community it is the highest k that has these members. */
    public int k() {
        return k;
    }

    /** {@return its rank by size, from 0, among those of its k or among the best} */
    public int id() {
        return id;
    }

    /**
     * {@return the id of the community at k − 1 that holds this one's cliques} It is empty at the lowest k that was
     * computed, and for a best community.
     */
    public OptionalInt parentId() {
        return parentId;
    }

    /** {@return the score by which a best community was chosen, and nothing for any other} Higher is better. */
    public OptionalDouble score() {
        return score;
    }

    /** {@return the nodes, unmodifiable and in the order of the graph's list of nodes} */
    public Set<N> members() {
        return members;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Community<?> that
                && k == that.k
                && id == that.id
                && parentId.equals(that.parentId)
                && score.equals(that.score)
                && members.equals(that.members);
    }

    @Override
    public int hashCode() {
        return Objects.hash(k, id, members.size());
    }

    @Override
    public String toString() {
        return "k" + k + " #" + id + " " + members;
    }
}
