package org.cliqueperc.neo4j.result.write;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.find.SharedScans;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintDefinition;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/**
 * The user's constraints on the nodes that a write changes. One that the final state would break is named before the
 * first change. Neo4j checks uniqueness at each change, not at the commit, so values could not pass from one node to
 * another: a node that gives up its values first has one of them parked, and gets that one last.
 */
final class UserConstraints {
    private static final int BYTES_PER_CHANGED_NODE = 400;

    /** The keys to park, by node id. */
    final Map<Long, Set<String>> parked = new LinkedHashMap<>();

    private final Transaction tx;
    private final List<Rule> onNodes = new ArrayList<>();
    private final List<Rule> onLinks = new ArrayList<>();
    private final Job job;
    private final Set<Claim> claims = new HashSet<>();
    private final Map<Holder, Claim> mustGiveUp = new LinkedHashMap<>();
    private final Set<Holder> givingUp = new HashSet<>();

    /** The token is a label or a relationship type. */
    private record Rule(String name, String token, List<String> keys, boolean isUnique, boolean isRequired) {}

    private record Claim(Rule rule, List<Object> values) {}

    private record Holder(Rule rule, long nodeId) {}

    /** A node's labels and properties at one time. */
    record State(Predicate<String> hasLabel, Function<String, @Nullable Object> property) {
        static final State ABSENT = new State(label -> false, key -> null);
    }

    UserConstraints(Transaction tx, Job job) {
        this.tx = tx;
        this.job = job;
        try {
            tx.schema().getConstraints().forEach(this::add);
        } catch (AuthorizationViolationException hidden) {
            // A role that may not see constraints meets them as Neo4j's own errors.
        }
    }

    private void add(ConstraintDefinition constraint) {
        switch (constraint.getConstraintType()) {
            case UNIQUENESS ->
                onNodes.add(rule(constraint, constraint.getLabel().name(), true, false));
            case NODE_KEY -> onNodes.add(rule(constraint, constraint.getLabel().name(), true, true));
            case NODE_PROPERTY_EXISTENCE ->
                onNodes.add(rule(constraint, constraint.getLabel().name(), false, true));
            case RELATIONSHIP_UNIQUENESS ->
                onLinks.add(rule(constraint, constraint.getRelationshipType().name(), true, false));
            default -> {
                // The others exist only in Enterprise edition, and are left to Neo4j.
            }
        }
    }

    private static Rule rule(ConstraintDefinition constraint, String token, boolean isUnique, boolean isRequired) {
        return new Rule(
                constraint.getName(),
                token,
                StreamSupport.stream(constraint.getPropertyKeys().spliterator(), false)
                        .toList(),
                isUnique,
                isRequired);
    }

    boolean concernsLinks() {
        return !onLinks.isEmpty();
    }

    /** This must be called for every link that the result should have. */
    void checkLink(String type, Map<String, Object> properties) {
        for (Rule rule : onLinks) {
            valuesOf(rule, new State(type::equals, properties::get)).ifPresent(this::claim);
        }
    }

    void checkNew(Label label, Supplier<Map<String, Object>> wanted) {
        if (onNodes.stream().anyMatch(rule -> rule.token.equals(label.name()))) {
            check(-1, State.ABSENT, new State(label.name()::equals, wanted.get()::get));
        }
    }

    void checkChange(Node node, EntityDifference difference) {
        State before = new State(label -> node.hasLabel(Label.label(label)), key -> node.getProperty(key, null));
        check(InternalIds.of(node), before, difference.appliedTo(before));
    }

    private void check(long nodeId, State before, State after) {
        for (Rule rule : onNodes) {
            Optional<Claim> claim = valuesOf(rule, after);
            if (rule.isRequired && claim.isEmpty() && after.hasLabel.test(rule.token)) {
                throw broken(rule, "a " + rule.token + " node would lack one of " + rule.keys);
            }
            if (rule.isUnique && !claim.equals(valuesOf(rule, before))) {
                claim.ifPresent(this::claimOnNode);
                if (nodeId >= 0) {
                    giveUp(rule, nodeId, before, after);
                }
            }
        }
    }

    private static Optional<Claim> valuesOf(Rule rule, State state) {
        List<Object> values = rule.keys.stream()
                .map(state.property)
                .filter(Objects::nonNull)
                .map(value -> Objects.requireNonNullElse(ValueParsers.asList(value), value))
                .toList();
        return values.size() == rule.keys.size() && state.hasLabel.test(rule.token)
                ? Optional.of(new Claim(rule, values))
                : Optional.empty();
    }

    private void claim(Claim claim) {
        job.memory().charge(BYTES_PER_CHANGED_NODE);
        if (!claims.add(claim)) {
            throw broken(claim.rule, "the result has " + describe(claim) + " twice");
        }
    }

    private void claimOnNode(Claim claim) {
        claim(claim);
        Map<String, Object> values = new HashMap<>();
        IntStream.range(0, claim.values.size())
                .forEach(i -> values.put(claim.rule.keys.get(i), storable(claim.values.get(i))));
        SharedScans.forEach(
                tx.findNodes(Label.label(claim.rule.token), values),
                holder -> mustGiveUp.put(new Holder(claim.rule, InternalIds.of(holder)), claim));
    }

    /** Turns a list back into the array that Neo4j stores. */
    private static Object storable(Object value) {
        if (!(value instanceof List<?> list)) {
            return value;
        }
        Class<?> type = list.isEmpty() ? String.class : list.get(0).getClass();
        return list.toArray((Object[]) Array.newInstance(type, 0));
    }

    private void giveUp(Rule rule, long nodeId, State before, State after) {
        job.memory().charge(BYTES_PER_CHANGED_NODE);
        givingUp.add(new Holder(rule, nodeId));
        rule.keys.stream()
                .filter(key -> !Objects.deepEquals(before.property.apply(key), after.property.apply(key)))
                .min(Comparator.comparing(key -> !key.equals(StoredNames.COMMUNITY_ID)))
                .ifPresent(key -> parked.computeIfAbsent(nodeId, unused -> new HashSet<>())
                        .add(key));
    }

    /** Refuses values that some node keeps. This comes after all other checks. */
    void finish(LongPredicate ends) {
        mustGiveUp.forEach((holder, claim) -> {
            if (!givingUp.contains(holder) && !ends.test(holder.nodeId)) {
                throw broken(
                        holder.rule,
                        "the node with elementId '"
                                + InternalIds.node(tx, holder.nodeId).getElementId() + "' already has "
                                + describe(claim));
            }
        });
    }

    /** A community's id and caption get values that no other has, since a key constraint may forbid their absence. */
    static void park(Node node, String key) {
        boolean isCommunity = StoredFormat.isCommunity(node);
        if (isCommunity && key.equals(StoredNames.COMMUNITY_ID)) {
            node.setProperty(key, -1 - InternalIds.of(node));
        } else if (isCommunity && key.equals(StoredNames.CAPTION)) {
            node.setProperty(key, StoredProperties.plainCaption(0, InternalIds.of(node), 0));
        } else {
            node.removeProperty(key);
        }
    }

    private static String describe(Claim claim) {
        return IntStream.range(0, claim.values.size())
                .mapToObj(i -> claim.rule.keys.get(i) + ": " + claim.values.get(i))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static IllegalStateException broken(Rule rule, String how) {
        String remedy = rule.token.equals(StoredNames.COMMUNITY_LABEL)
                ? "Drop it, or let it cover (name, k, communityId), and for tracks also window."
                : "Drop it, or write under other names.";
        return new IllegalStateException("This write would break the constraint '" + rule.name + "' on " + rule.token
                + ": " + how + ". Nothing has changed. " + remedy);
    }
}
