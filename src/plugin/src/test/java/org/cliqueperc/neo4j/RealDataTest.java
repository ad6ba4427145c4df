package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;

/** The procedures on published data. */
class RealDataTest {
    private final Cypher db = TestDatabase.empty();

    @Test
    void trackedContactsGiveTheExpectedCounts() {
        Map<String, String> labels = new HashMap<>();
        List<String> rows = RealGraphs.lines("events", "expected.tsv");
        assertThat(rows).hasSizeGreaterThan(1);
        for (String line : rows.subList(1, rows.size())) {
            String[] cells = line.split("\t", -1);
            List<Long> numbers = Stream.of(cells).skip(1).map(Long::valueOf).toList();
            String label = labels.computeIfAbsent(cells[0], file -> loadContacts(file, "Contact" + labels.size()));
            assertThat(db.column(
                            """
                    WITH {timeProperty: 'weight', window: $window, step: $step} AS config
                    CALL cliqueperc.track.write($label, $label, $k, config) YIELD windowCount, trackCount
                    CALL cliqueperc.track($label, $label, $k, config) YIELD size, trackId
                    WITH windowCount, trackCount, count(*) AS communities, sum(size) AS memberships, count(DISTINCT trackId) AS tracks
                    RETURN [windowCount, communities, memberships, CASE tracks WHEN trackCount THEN tracks END]""", "label", label, "window", numbers.get(0), "step", numbers.get(1), "k", numbers.get(2)))
                    .as(line)
                    .containsExactly(numbers.subList(3, 7));
        }
    }

    private String loadContacts(String file, String label) {
        TestGraph graph = new TestGraph();
        RealGraphs.lines("events", file).stream()
                .map(line -> line.split(" ", -1))
                .forEach(cells -> graph.edge(
                        Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), Double.parseDouble(cells[2])));
        db.load(graph, label, label);
        return label;
    }

    @Test
    void southernWomenThroughTheirEvents() {
        List<List<String>> attendances = RealGraphs.lines("southern-women.twomode").stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        db.run(
                "UNWIND $rows + $rows[..20] AS row MERGE (w:Woman {name: row[0]}) MERGE (e:Event {name: row[1]}) CREATE (w)-[:AT]->(e)",
                "rows",
                attendances);
        assertThat(
                        db.column(
                                "UNWIND [1, 3, 4, 5] AS least RETURN COLLECT { CALL cliqueperc.percolate('Woman', 'AT', 3, {via: 'Event', minWeight: least}) YIELD size RETURN size }"))
                .hasToString("[[18], [15], [7, 5], [4, 3]]");
    }

    @Test
    void cliquesOfOneStudent() {
        db.load(RealGraphs.read("Haverford76"));
        assertThat(db.rows(
                        "MATCH (n {id: 216}) CALL cliqueperc.cliquesOf(n, 'Person', 'FRIEND') YIELD size RETURN size"))
                .hasSize(15);
    }

    @Test
    void relationshipsWhereCliquesAreBeyondListing() {
        db.load(RealGraphs.read("facebook_combined"));
        List<List<Integer>> ends = db.run("""
                CALL cliqueperc.percolate.relationships('Person', 'FRIEND', 40) YIELD communityId, source, target
                UNWIND [source.id, target.id] AS id WITH DISTINCT communityId, id ORDER BY id
                RETURN communityId, collect(id) AS ids""").stream()
                .map(row -> row.get("ids").asList(id -> id.asInt()))
                .toList();
        assertThat(RealGraphs.digest(ends))
                .isEqualTo(RealGraphs.expectedDigests("facebook_combined").get(40));
    }
}
