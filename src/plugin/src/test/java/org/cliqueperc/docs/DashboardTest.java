package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

@Slow
class DashboardTest {
    private static Cypher database;
    private static JsonNode dashboard;
    private static List<JsonNode> panels;

    @BeforeAll
    static void writeTwoResults() throws IOException {
        database = Sample.written();
        // A second result at the same k, on nodes with neither the sample's label nor a name.
        database.run("""
                CREATE (a:Film {title: 'Up'})-[:LIKE]->(:Film {title: 'Her'})-[:LIKE]->(:Film {id: 7})-[:LIKE]->(a)""");
        database.run("CALL cliqueperc.percolate.write('Film', 'LIKE', 3)");
        dashboard = new ObjectMapper()
                .readTree(Sample.EXAMPLES.resolve("dashboard.json").toFile());
        panels = dashboard
                .get("pages")
                .valueStream()
                .flatMap(page -> page.get("reports").valueStream())
                .toList();
    }

    @Test
    void thePagesOfLevelsAndTracksShowTheSample() {
        Map<String, List<String>> rows = allRows(Map.of());
        dashboard
                .at("/pages/1/reports")
                .forEach(panel -> rows.remove(panel.get("title").asText()));
        assertThat(rows)
                .containsOnly(
                        panel("Result", "Film-LIKE Film-LIKE", "Person-FRIEND Person-FRIEND"),
                        panel("k", "3 3", "4 4", "5 5", "6 6", "7 7", "8 8", "9 9", "10 10"),
                        panel("Community", "0 0", "1 1", "2 2", "3 3", "4 4"),
                        panel("Communities", "5"),
                        panel("Nodes covered", "41"),
                        panel("Nodes in several", "5"),
                        panel("Communities by k", "3 4", "4 4", "5 5", "6 4", "7 5", "8 2", "9 1", "10 2"),
                        panel(
                                "Largest share by k (% of covered nodes)",
                                "3 81", "4 69", "5 34", "6 35", "7 35", "8 62", "9 100", "10 83"),
                        panel("Communities by size", "4-7 2", "8-15 3"),
                        panel(
                                "Overlaps of the 30 largest communities",
                                "k5 #0 (14) OVERLAPS k5 #1 (13)",
                                "k5 #0 (14) OVERLAPS k5 #3 (7)",
                                "k5 #0 (14) OVERLAPS k5 #4 (6)",
                                "k5 #1 (13) OVERLAPS k5 #2 (8)",
                                "k5 #1 (13) OVERLAPS k5 #3 (7)",
                                "k5 #1 (13) OVERLAPS k5 #4 (6)",
                                "k5 #3 (7) OVERLAPS k5 #4 (6)"),
                        panel(
                                "Members",
                                "Bahorel 1",
                                "Bossuet 1",
                                "Combeferre 1",
                                "Courfeyrac 1",
                                "Enjolras 1",
                                "Feuilly 1",
                                "Gavroche 2",
                                "Grantaire 1",
                                "Joly 1",
                                "Mabeuf 1",
                                "Marius 2",
                                "MmeHucheloup 1",
                                "Prouvaire 1",
                                "Valjean 4"),
                        panel("Top bridges", "Valjean 4", "Cosette 2", "Fantine 2", "Gavroche 2", "Marius 2"),
                        panel(
                                "Members by primary community (needs writePrimaryProperty)",
                                "0 13",
                                "1 10",
                                "2 8",
                                "3 6",
                                "4 4"),
                        panel("Members by number of communities (needs writeCountProperty)", "1 36", "2 4", "4 1"),
                        panel("Tracked result", "Colleague-MET Colleague-MET"),
                        panel("Track", "0 0", "1 1", "2 2", "3 3", "4 4"),
                        panel("Windows", "6"),
                        panel("Tracks", "5"),
                        panel("Communities by window", "0 2", "1 3", "2 2", "3 2", "4 3", "5 2"),
                        panel(
                                "Events by window",
                                "0 2 birth",
                                "1 1 birth",
                                "1 1 growth",
                                "1 1 merge",
                                "1 1 steady",
                                "2 1 contraction",
                                "2 1 death",
                                "2 1 growth",
                                "3 1 contraction",
                                "3 1 split",
                                "4 1 birth",
                                "4 1 death",
                                "4 1 growth",
                                "4 1 steady",
                                "5 1 contraction",
                                "5 1 growth"),
                        panel(
                                "Longest-lived tracks",
                                "0 6 0 4.500",
                                "3 3 3 3.300",
                                "1 2 0 3.000",
                                "2 2 1 3.500",
                                "4 1 4 3.000"),
                        panel(
                                "Members of the track over time",
                                "2024-01-01 birth 3 [Ada, Ben, Cho] [Ada, Ben, Cho] []",
                                "2024-01-08 growth 4 [Ada, Ben, Cho, Dev] [Dev] []",
                                "2024-01-15 growth 7 [Ada, Ben, Cho, Dev, Eva, Finn, Gus] [Eva, Finn, Gus] []",
                                "2024-01-22 contraction 4 [Dev, Eva, Finn, Gus] [] [Ada, Ben, Cho]",
                                "2024-01-29 steady 4 [Dev, Eva, Finn, Gus] [] []",
                                "2024-02-05 growth 5 [Dev, Eva, Finn, Gus, Ivy] [Ivy] []"));
    }

    /** The rule may improve, so the page is compared with the procedures. */
    @Test
    void theSecondPageShowsTheBestCommunities() {
        String best = "CALL cliqueperc.percolateBest('Person', 'FRIEND') YIELD k, communityId, size, nodes, score ";
        String stats = "CALL cliqueperc.percolateBest.stats('Person', 'FRIEND') YIELD ";
        Map<String, List<String>> rows = allRows(Map.of());
        Map.of(
                        "Best community", best + "RETURN communityId, communityId AS shown",
                        "Communities chosen", stats + "communityCount",
                        "Nodes in one or more", stats + "coveredNodes",
                        "Nodes in two or more", stats + "overlappingNodes",
                        "Chosen at each k", best + "RETURN k, count(*) ORDER BY k",
                        "Members of the best community",
                                best
                                        + "UNWIND nodes AS n WITH n, collect(communityId) AS ids WHERE 0 IN ids RETURN n.name, size(ids) ORDER BY n.name")
                .forEach((title, query) -> assertThat(rows).containsEntry(title, Rows.of(database.run(query))));
        assertThat(rows).contains(panel("Best result", "best best"));
        assertThat(rows.get("The 100 largest").get(0)).matches("0 Gavroche, Enjolras, Bossuet \\(13\\) 8 13 [\\d.]+");
        assertThat(rows.get("Overlaps of the 30 largest chosen"))
                .isNotEmpty()
                .allMatch(row -> row.contains(" OVERLAPS "));
    }

    @Test
    void panelsFollowTheSelectorsToAnotherGraph() {
        assertThat(allRows(Map.of("neodash_result", "Film-LIKE", "neodash_k", "3")))
                .contains(
                        panel("k", "3 3"),
                        panel("Communities", "1"),
                        panel("Nodes covered", "3"),
                        panel("Nodes in several", "0"),
                        panel("Members", "Her 1", "Up 1", "7 1"),
                        panel("Top bridges"));
    }

    @Test
    void selectorsNarrowToWhatIsTypedAndMayGiveNumbers() {
        assertThat(allRows(Map.of("input", "1", "neodash_k", 5.0, "neodash_community", 4.0)))
                .contains(panel("Result"), panel("k", "10 10"), panel("Community", "1 1"))
                .hasEntrySatisfying("Members", members -> assertThat(members).hasSize(6));
    }

    @Test
    void usesOnlyWhatNeo4jDashboardsImport() {
        assertThat(dashboard.get("version").asText()).isEqualTo("2.4");
        assertThat(dashboard.get("pages")).hasSize(3);
        assertThat(panels).allSatisfy(panel -> {
            assertThat(panel.get("type").asText()).isIn("select", "value", "bar", "graph", "table");
            assertThat(panel.at("/settings/type").asText("Node Property")).isEqualTo("Node Property");
            if (panel.get("type").asText().equals("select")) {
                // An imported filter loses its query, and offers the values of this property.
                assertThat(database.count(
                                "MATCH (n:$($label)) RETURN count(n[$key])",
                                "label",
                                panel.at("/settings/entityType").asText(),
                                "key",
                                panel.at("/settings/propertyType").asText()))
                        .isPositive();
            }
            assertThat(panel.get("query").asText()).doesNotContain("cliqueperc.", "Person", "FRIEND");
        });
    }

    @Test
    void chartsPlotColumnsThatTheirQueriesReturn() {
        assertThat(panels)
                .filteredOn(panel -> panel.get("type").asText().equals("bar"))
                .isNotEmpty()
                .allSatisfy(chart -> assertThat(run(chart, Map.of()).get(0).keys())
                        .startsWith(
                                chart.at("/selection/index").asText(),
                                chart.at("/selection/value").asText()));
    }

    private static Map<String, List<String>> allRows(Map<String, Object> selection) {
        Map<String, List<String>> rows = new HashMap<>();
        panels.forEach(panel -> rows.put(panel.get("title").asText(), Rows.of(run(panel, selection))));
        return rows;
    }

    private static List<Record> run(JsonNode panel, Map<String, Object> selection) {
        Map<String, Object> parameters = new HashMap<>(Map.of("input", ""));
        dashboard.at("/settings/parameters").forEachEntry((name, value) -> parameters.put(name, value.asText()));
        parameters.putAll(selection);
        try (Session session = database.session()) {
            return session.executeRead(transaction ->
                    transaction.run(panel.get("query").asText(), parameters).list());
        }
    }

    private static Map.Entry<String, List<String>> panel(String title, String... rows) {
        return Map.entry(title, List.of(rows));
    }
}
