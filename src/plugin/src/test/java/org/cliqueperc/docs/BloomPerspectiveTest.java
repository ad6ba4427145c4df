package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Bloom cannot run in a build, so this checks the file's queries and structure, not its import. */
@Slow
class BloomPerspectiveTest {
    private static Cypher database;
    private static JsonNode perspective;

    @BeforeAll
    static void writeSample() throws IOException {
        database = Sample.written();
        perspective = new ObjectMapper()
                .readTree(Sample.EXAMPLES.resolve("bloom-perspective.json").toFile());
    }

    @Test
    void searchPhrasesFindCommunitiesAndBridges() {
        assertThat(search("Communities at k $k in $result", "k", 6, "result", "Person-FRIEND"))
                .containsExactlyInAnyOrder(
                        "k6 #0 (13) k6 #0 (13) - k6 #1 (11)",
                        "k6 #1 (11) k6 #1 (11) - k6 #3 (7)",
                        "k6 #2 (8) null",
                        "k6 #3 (7) null");
        assertThat(search("Communities of $name", "name", "Myriel"))
                .containsExactlyInAnyOrder("Myriel - k3 #2 (4)", "Myriel - k4 #3 (4)");
        assertThat(search("Bridges at k $k in $result", "k", 6, "result", "Person-FRIEND"))
                .containsExactlyInAnyOrder(
                        "Gavroche - k6 #0 (13)",
                        "Gavroche - k6 #1 (11)",
                        "Valjean - k6 #1 (11)",
                        "Valjean - k6 #3 (7)");
        assertThat(search("Best communities in $result", "result", "best"))
                .anyMatch(row -> row.startsWith("Gavroche, Enjolras, Bossuet (13)"));
        assertThat(search("Best communities in $result", "result", "Person-FRIEND"))
                .isEmpty();
    }

    @Test
    void searchPhrasesFollowATrackAndAMemberOverTime() {
        assertThat(search("History of track $track in $result", "track", 1, "result", "Colleague-MET"))
                .hasSize(3)
                .anyMatch(row -> row.endsWith("k3 #2 (3) - k3 #0 (7)"));
        assertThat(search("History of $name in $result", "name", "Ivy", "result", "Colleague-MET"))
                .containsExactlyInAnyOrder(
                        "Ivy - k3 #1 (4) k3 #1 (4) - k3 #1 (3)", "Ivy - k3 #1 (3) null", "Ivy - k3 #0 (5) null");
    }

    @Test
    void searchPhrasesDrawAChain() {
        String why = "Why $first and $second are together at k $k ";
        assertThat(search(why + "by $type", "first", "Fantine", "second", "Montparnasse", "k", 5, "type", "FRIEND"))
                .hasSize(40);
        database.run("""
            CREATE (a:Account {name: 'a'})-[:USES]->(phone:Phone {name: 'phone'})<-[:USES]-(b:Account {name: 'b'}),
                   (c:Account {name: 'c'})-[:USES]->(home:Address {name: 'home'})<-[:USES]-(b)""");
        assertThat(search(why + "through $label", "first", "a", "second", "c", "k", 2, "label", "Phone,Address"))
                .containsExactlyInAnyOrder("a - phone", "b - phone", "b - home", "c - home");
    }

    @Test
    void peopleAreColouredByPrimaryCommunityAndSizedByTheirCount() {
        assertThat(perspective.at("/categories/1/styleRules"))
                .extracting(rule ->
                        rule.get("basedOn").asText() + (rule.get("applyColor").asBoolean() ? " colour" : " size"))
                .containsOnly("communityCount_k5_bigint size", "community_k5_bigint colour");
    }

    @Test
    void sceneActionsExpandTheSelectedCommunity() {
        List<Object> selected = database.column("MATCH (c:CliqueCommunity {k: 5, communityId: 3}) RETURN elementId(c)");
        assertThat(run("sceneActions", "name", "Show members", "nodes", selected))
                .hasSize(7)
                .contains("k5 #3 (7) - Judge", "k5 #3 (7) - Valjean");
        assertThat(run("sceneActions", "name", "Show parent and children", "nodes", selected))
                .containsExactlyInAnyOrder("k5 #3 (7) - k4 #2 (7)", "k5 #3 (7) - k6 #3 (7)");
    }

    @Test
    void phrasesDeclareTheirParameters() {
        assertThat(perspective.get("sceneActions")).hasSize(2);
        assertThat(perspective.get("templates")).hasSize(8).allSatisfy(phrase -> {
            List<String> declared = phrase.get("params").findValuesAsText("name");
            assertThat(parametersIn(phrase.get("text"))).hasSameElementsAs(declared);
            assertThat(parametersIn(phrase.get("cypher"))).hasSameElementsAs(declared);
        });
    }

    @Test
    void categoriesUseStoredPropertiesAndStyleCommunitiesBySizeAndK() {
        assertThat(perspective.get("categories")).allSatisfy(category -> {
            List<Object> stored = database.column(
                    "MATCH (n) WHERE $label IN labels(n) UNWIND keys(n) AS key RETURN DISTINCT key",
                    "label",
                    category.at("/labels/0").asText());
            assertThat(stored)
                    .containsAll(category.get("properties").findValuesAsText("name"))
                    .contains(category.at("/captionKeys/0").asText());
        });
        assertThat(perspective.at("/categories/0/styleRules"))
                .extracting(rule -> rule.get("basedOn").asText() + " size " + rule.get("applySize") + " colour "
                        + rule.get("applyColor"))
                .containsExactly("size_bigint size true colour false", "k_bigint size false colour true");
    }

    /** The keys are those of perspectives that Bloom exported in format 2.7.0. */
    @Test
    void hasTheKeysOfARealExport() {
        assertKeys(List.of(perspective), """
                name id version createdAt lastEditedAt categories labels relationshipTypes palette templates sceneActions
                hiddenRelationshipTypes hiddenCategories hideUncategorisedData isAuto parentPerspectiveId metadata""");
        assertKeys(
                perspective.get("categories"),
                "id name labels properties createdAt lastEditedAt color size icon captionKeys styleRules");
        assertKeys(
                perspective.findValues("styleRules").stream()
                        .flatMap(JsonNode::valueStream)
                        .toList(),
                """
                id type basedOn applyColor applySize applyCaption size minSize maxSize color minColor midColor maxColor
                minPoint maxPoint minSizeValue maxSizeValue minColorValue midColorValue maxColorValue captionKeys
                isTimeZoneConvertEnabled selectedTimeZone valuesMapper existingValues condition conditionValue rangeValue""");
        assertKeys(perspective.get("relationshipTypes"), "id name properties color size captionKeys");
        assertKeys(perspective.get("templates"), "name id createdAt text cypher isUpdateQuery params hasCypherErrors");
        assertKeys(
                perspective.at("/templates/0/params"),
                "name dataType collapsed suggestionLabel suggestionProp suggestionBoolean cypher");
        assertKeys(
                perspective.get("sceneActions"),
                "name id createdAt cypher isUpdateQuery categories relationshipTypes hasCypherErrors");
        assertKeys(List.of(perspective.get("metadata")), "pathSegments indexes stats");
    }

    private static List<String> search(String phrase, Object... parameters) {
        return run("templates", "text", phrase, parameters);
    }

    private static List<String> run(String section, String titleKey, String title, Object... parameters) {
        String query = perspective
                .get(section)
                .valueStream()
                .filter(entry -> entry.get(titleKey).asText().equals(title))
                .findFirst()
                .orElseThrow()
                .get("cypher")
                .asText();
        assertThat(query).doesNotContain("Person", "FRIEND");
        return Rows.of(database.run(query, parameters));
    }

    private static List<String> parametersIn(JsonNode text) {
        return Pattern.compile("\\$\\w+")
                .matcher(text.asText())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static void assertKeys(Iterable<JsonNode> objects, String keys) {
        assertThat(objects)
                .isNotEmpty()
                .allSatisfy(object ->
                        assertThat(object.fieldNames()).toIterable().containsExactlyInAnyOrder(keys.split("\\s+", -1)));
    }
}
