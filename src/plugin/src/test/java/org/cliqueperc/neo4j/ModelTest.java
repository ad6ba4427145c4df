package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * Random histories of two results, A and B, against a model of the user's data. Result A writes the labels A_k3_0 and
 * the properties A or A_k3. More histories run with -Dhistories=N.
 */
@Slow
class ModelTest {
    private static final int STEPS = 100;
    private static final List<String> NAMES = List.of("A", "B");
    private static final List<String> FORMS = List.of("relationships", "labels", "property");

    /** What the user has put on the results. */
    private static final String ANNOTATIONS = """
            MATCH (c:CliqueCommunity) WHERE c.note IS NOT NULL RETURN [c.note, c.name] AS annotation ORDER BY annotation
            UNION ALL
            MATCH (n)-[r:IN_COMMUNITY WHERE r._cliqueperc IS NULL]->() RETURN [n.id] AS annotation ORDER BY annotation""";

    private final Cypher db = TestDatabase.empty();
    private final List<String> history = new ArrayList<>();
    private Random random;
    private long nextNumber;

    /** For each person the labels, as true, and properties that the user has set and that look like a result's. */
    private final Map<Long, Map<String, Object>> people = new TreeMap<>();

    private final Set<List<Long>> friendships = new HashSet<>();

    /** The results that may have something in the database. */
    private final Set<String> written = new HashSet<>();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("histories", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void userDataSurvivesAnyHistory(int seed) {
        random = new Random(seed);
        IntStream.range(0, 5).forEach(i -> addClique());
        for (int step = 0; step < STEPS; step++) {
            act(pick(NAMES));
            assertUserData();
        }
        NAMES.forEach(name -> db.run("CALL cliqueperc.clear($name, {force: true})", "name", name));
        written.clear();
        assertUserData();
        assertThat(db.snapshot()).as("%s", history).hasSize(people.size() + friendships.size());
    }

    private void act(String name) {
        int action = random.nextInt(24);
        history.add(name + action);
        switch (action) {
            case 0, 1 -> clear(name);
            case 2, 3, 4 -> addClique();
            case 5 -> deleteAndReuseId(name);
            case 6, 7 -> merge();
            case 8 -> forge(pick(people.keySet()), name);
            case 9, 10 -> removeForgeries();
            case 11 -> db.copyInPlace();
            case 12 -> onACommunity("SET c.note = $number, c.name = 'Named ' + $number");
            case 13 -> onACommunity("MATCH (n:Person {id: $person}) CREATE (n)-[:IN_COMMUNITY]->(c)");
            case 14 -> onACommunity("DETACH DELETE c");
            case 15 -> db.run("MATCH (m:CliquePercolation {name: $name}) DELETE m", "name", name);
            default -> write(name);
        }
    }

    private <T> T pick(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    private void addClique() {
        Set<Long> clique = new TreeSet<>();
        for (int i = 3 + random.nextInt(2); i > 0; i--) {
            clique.add(people.size() < 4 || random.nextInt(3) > 0 ? nextNumber++ : pick(people.keySet()));
        }
        for (long a : clique) {
            people.putIfAbsent(a, new HashMap<>());
            clique.stream().filter(b -> a < b).forEach(b -> friendships.add(List.of(a, b)));
        }
        db.run("""
                UNWIND $ids AS id MERGE (n:Person {id: id}) WITH collect(n) AS clique
                UNWIND clique AS a UNWIND clique AS b WITH a, b WHERE a.id < b.id MERGE (a)-[:FRIEND]->(b)""", "ids", List.copyOf(clique));
    }

    private void deleteAndReuseId(String name) {
        long gone = pick(people.keySet());
        people.remove(gone);
        friendships.removeIf(pair -> pair.contains(gone));
        List<Object> ids =
                db.column("MATCH (n:Person {id: $id}) WITH n, id(n) AS id DETACH DELETE n RETURN id", "id", gone);
        db.reuseIds(ids, "Person", TestDatabase::freeDeletedIds);
        long heir = nextNumber++;
        db.run("MATCH (n:Person) WHERE n.id IS NULL SET n.id = $id", "id", heir);
        people.put(heir, new HashMap<>());
        forge(heir, name);
    }

    /** Sets a label or value that a result could have written; where the result has one, a value that it could not. */
    private void forge(long person, String name) {
        Map<String, Object> present = marks().get(person);
        String label = name + "_k3_" + random.nextInt(3);
        if (random.nextBoolean() && !present.containsKey(label)) {
            db.run("MATCH (n:Person {id: $id}) SET n:$($label)", "id", person, "label", label);
            people.get(person).put(label, true);
        } else {
            List<Long> value = List.of(present.containsKey(name) ? 1000L + nextNumber++ : 0L);
            db.run("MATCH (n:Person {id: $id}) SET n += $value", "id", person, "value", Map.of(name, value));
            people.get(person).put(name, value);
        }
    }

    /** Private properties go too, or forging the same again would only restore what a result wrote. */
    private void removeForgeries() {
        people.forEach((person, forged) -> {
            forged.forEach((key, value) -> db.run(
                    value.equals(true)
                            ? "MATCH (n:Person {id: $id}) REMOVE n:$($key)"
                            : "MATCH (n:Person {id: $id}) UNWIND keys(n) AS key WITH n, key WHERE key = $key OR key ENDS WITH '_' + $key REMOVE n[key]",
                    "id",
                    person,
                    "key",
                    key));
            forged.clear();
        });
    }

    /** As apoc.refactor.mergeNodes does it: all labels and relationships, and for each property one node's value. */
    private void merge() {
        long kept = pick(people.keySet());
        long gone = pick(people.keySet());
        if (kept == gone || !people.get(kept).isEmpty() || !people.get(gone).isEmpty()) {
            return;
        }
        people.remove(gone);
        for (List<Long> pair : List.copyOf(friendships)) {
            if (pair.contains(gone) && friendships.remove(pair) && !pair.contains(kept)) {
                friendships.add(
                        pair.stream().map(id -> id == gone ? kept : id).sorted().toList());
            }
        }
        db.run("""
                MATCH (a:Person {id: $kept}), (b:Person {id: $gone})
                CALL (a, b) {
                  MATCH (b)-[:FRIEND]-(other) WHERE other <> a
                  WITH CASE WHEN a.id < other.id THEN [a, other] ELSE [other, a] END AS pair
                  WITH pair[0] AS low, pair[1] AS high MERGE (low)-[:FRIEND]->(high)
                }
                CALL (a, b) { MATCH (b)-[r:IN_COMMUNITY]->(c) CREATE (a)-[moved:IN_COMMUNITY]->(c) SET moved = properties(r) }
                WITH a, b, labels(b) AS labels, CASE WHEN $overwrite THEN {} ELSE properties(a) END AS winners
                SET a += properties(b) SET a += winners SET a.id = $kept, a:$(labels)
                DETACH DELETE b""", "kept", kept, "gone", gone, "overwrite", random.nextBoolean());
    }

    private void onACommunity(String edit) {
        db.run(
                "MATCH (c:CliqueCommunity) WITH c ORDER BY c.name, c.caption SKIP $skip LIMIT 1 " + edit,
                "skip",
                random.nextInt(8),
                "number",
                nextNumber++,
                "person",
                pick(people.keySet()));
    }

    private void clear(String name) {
        if (call("CALL cliqueperc.clear($name, $config)", name, new HashMap<>())) {
            written.remove(name);
        }
    }

    private void write(String name) {
        int formBits = 1 + random.nextInt(7);
        List<String> forms = FORMS.stream()
                .filter(form -> (formBits >> FORMS.indexOf(form) & 1) == 1)
                .toList();
        Map<String, Object> config =
                new HashMap<>(Map.of("name", name, "writeAs", forms, "keepIds", random.nextBoolean()));
        config.put("writeLabelPrefix", forms.contains("labels") ? name : null);
        config.put("writeProperty", forms.contains("property") ? name : null);
        boolean everyK = random.nextBoolean();
        String call = everyK
                ? "CALL cliqueperc.percolateAll.write('Person', 'FRIEND', $config)"
                : "CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, $config)";
        written.add(name);
        if (call(call, name, config)) {
            assertExactlyStored(name, forms, everyK);
            assertThat(db.row(call, "config", config)).as("%s", history).containsEntry("changes", 0L);
        }
    }

    /** Returns whether it succeeded. It may be refused only for the user's sake, and must then change nothing. */
    private boolean call(String call, String name, Map<String, Object> config) {
        boolean force = random.nextInt(3) == 0;
        boolean batched = random.nextBoolean();
        int commits = batched && random.nextBoolean() ? 1 + random.nextInt(8) : Integer.MAX_VALUE;
        config.put("force", force);
        config.put("batchSize", batched ? 3 + random.nextInt(20) : null);
        history.add(config + " for " + commits);
        List<Map<String, Object>> before = db.snapshot();
        List<Object> annotations = db.column(ANNOTATIONS);
        boolean succeeded = false;
        try {
            TestDatabase.terminatingAfter(commits, () -> db.run(call, "name", name, "config", config));
            succeeded = true;
        } catch (Neo4jException e) {
            String message = e.getMessage();
            if (commits == Integer.MAX_VALUE || !message.contains("terminated")) {
                boolean forged = people.values().stream().anyMatch(marks -> !marks.isEmpty());
                assertThat(
                                message.contains("force: true")
                                        ? !force && !annotations.isEmpty()
                                        : forged && message.contains("already has the"))
                        .as("%s after %s", message, history)
                        .isTrue();
                assertThat(db.snapshot()).as("%s", history).isEqualTo(before);
            }
        }
        if (!force) {
            assertThat(db.column(ANNOTATIONS)).as("%s", history).isEqualTo(annotations);
        }
        return succeeded;
    }

    /** For each person all labels, as true, and properties, beyond those that make a person. */
    private Map<Long, Map<String, Object>> marks() {
        Map<Long, Map<String, Object>> marks = new TreeMap<>();
        db.run("MATCH (n:Person) RETURN n").stream()
                .map(row -> row.get(0).asNode())
                .forEach(node -> {
                    Map<String, Object> own = new HashMap<>(node.asMap());
                    node.labels().forEach(label -> own.put(label, true));
                    own.remove("Person");
                    marks.put((Long) own.remove("id"), own);
                });
        return marks;
    }

    private void assertUserData() {
        Map<Long, Map<String, Object>> found = marks();
        found.forEach((person, marks) -> marks.keySet()
                .removeIf(key -> !people.getOrDefault(person, Map.of()).containsKey(key)
                        && written.stream().anyMatch(name -> key.startsWith(name) || key.startsWith("_cliqueperc"))));
        assertThat(found).as("%s", history).isEqualTo(people);
        assertThat(db.column("MATCH (a)-[:FRIEND]->(b) RETURN [a.id, b.id]"))
                .containsExactlyInAnyOrderElementsOf(friendships);
    }

    /** Each form must give the streamed communities under the stored ids, and nothing else. */
    private void assertExactlyStored(String name, List<String> forms, boolean everyK) {
        List<Object> streamed = db.column("""
                CALL cliqueperc.percolateAll('Person', 'FRIEND', {maxK: $maxK}) YIELD k, size, nodes
                RETURN [k, size, COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id }]""", "maxK", everyK ? null : 3);
        List<Map<String, Object>> stored = db.rows("""
                MATCH (m:CliquePercolation {name: $name, status: 'complete'}), (c:CliqueCommunity {_cliqueperc: m._cliqueperc})
                RETURN c.k AS k, c.communityId AS id, c.size AS size,
                       COLLECT { MATCH (n)-[:IN_COMMUNITY {_cliqueperc: true}]->(c) RETURN n.id ORDER BY n.id } AS linked""", "name", name);
        Map<Long, Map<String, Object>> marks = marks();
        marks.forEach((person, own) -> own.keySet()
                .removeIf(key -> !key.startsWith(name) || people.get(person).containsKey(key)));
        for (String form : FORMS) {
            List<List<?>> communities = new ArrayList<>();
            long memberships = 0;
            for (Map<String, Object> community : stored) {
                String suffix = "_k" + community.get("k");
                List<?> members = form.equals("relationships")
                        ? (List<?>) community.get("linked")
                        : marks.keySet().stream()
                                .filter(person -> form.equals("labels")
                                        ? marks.get(person).containsKey(name + suffix + "_" + community.get("id"))
                                        : marks.get(person).get(everyK ? name + suffix : name) instanceof List<?> ids
                                                && ids.contains(community.get("id")))
                                .toList();
                communities.add(List.of(community.get("k"), community.get("size"), members));
                memberships += members.size();
            }
            if (forms.contains(form)) {
                assertThat(streamed).as("%s after %s", form, history).containsExactlyInAnyOrderElementsOf(communities);
            } else {
                assertThat(memberships).as("%s after %s", form, history).isZero();
            }
            if (!form.equals("relationships")) {
                Stream<Object> values = marks.values().stream().flatMap(own -> own.values().stream());
                assertThat(values.mapToLong(value -> value instanceof List<?> ids
                                        ? (form.equals("property") ? ids.size() : 0)
                                        : (form.equals("labels") ? 1 : 0))
                                .sum())
                        .as("stale %s after %s", form, history)
                        .isEqualTo(memberships);
            }
        }
    }
}
