package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/**
 * The answer for one node against a whole run. Both return only sizes while they are timed.
 *
 * @param communities of the whole run, largest first
 */
record OneNodeTimes(SuiteContext bench, StoredGraph stored, List<List<Long>> communities) {
    private static final String CALL = "MATCH (node) WHERE elementId(node) = $node "
            + "CALL cliqueperc.communitiesOf(node, " + Neo4jSuite.ARGUMENTS + ") YIELD size, nodes ";

    void run() {
        if (communities.isEmpty()) {
            return;
        }
        Timing<Long> whole =
                time("CALL cliqueperc.percolate(" + Neo4jSuite.ARGUMENTS + ") YIELD size ", Map.of(), communities);
        bench.report()
                .columns("Node", "Members returned", "communitiesOf", "Whole run", "Whole run over communitiesOf");
        typicalOutsider().ifPresent(id -> row("Outside the largest community", id, whole));
        row("In the largest community", communities.get(0).get(0), whole);
    }

    /** Of the covered nodes outside the largest community, the median by the size of its answer. */
    private Optional<Long> typicalOutsider() {
        Map<Long, Integer> answerSizes = new TreeMap<>();
        communities.forEach(members -> members.forEach(id -> answerSizes.merge(id, members.size(), Integer::sum)));
        communities.get(0).forEach(answerSizes::remove);
        return answerSizes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .skip(answerSizes.size() / 2)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void row(String place, long id, Timing<Long> whole) {
        Map<String, Object> node = stored.rows("MATCH (n:Node {id: $id}) RETURN elementId(n) AS node", Map.of("id", id))
                .get(0);
        List<List<Long>> expected =
                communities.stream().filter(members -> members.contains(id)).toList();
        List<List<Long>> found = stored.rows(CALL + "RETURN [n IN nodes | n.id] AS ids", node).stream()
                .map(StoredGraph::ids)
                .toList();
        BenchmarkException.requireEqual(
                "the communities of node " + id, StoredGraph.digest(expected), StoredGraph.digest(found));
        Timing<Long> one = time(CALL, node, expected);
        bench.report().row(place, one.cell(members -> members), one, whole, whole.over(one));
    }

    private Timing<Long> time(String call, Map<String, Object> parameters, List<List<Long>> expected) {
        String query = call + "RETURN sum(size) AS members";
        stored.plan(query, parameters);
        return stored.time(
                bench,
                tx -> StoredGraph.number(tx.execute(query, parameters).next(), "members"),
                members -> BenchmarkException.requireEqual(
                        call, expected.stream().mapToLong(List::size).sum(), members));
    }
}
