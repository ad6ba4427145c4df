package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cliqueperc.neo4j.Cypher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Bloom needs a licence, so this checks the file's queries and structure, not its import. */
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
        Map<String, List<String>> rows =
                run("templates", "text", "result", "Person-FRIEND", "k", 6, "name", "Myriel", "track", 0);
        assertThat(rows).hasSize(5);
        assertThat(rows.get("Communities at k $k in $result"))
                .containsExactlyInAnyOrder(
                        "k6 #0 (13) k6 #0 (13) - k6 #1 (11)",
                        "k6 #1 (11) k6 #1 (11) - k6 #3 (7)",
                        "k6 #2 (8) null",
                        "k6 #3 (7) null");
        assertThat(rows.get("Communities of $name"))
                .containsExactlyInAnyOrder("Myriel - k3 #2 (4)", "Myriel - k4 #3 (4)");
        assertThat(rows.get("Bridges at k $k in $result"))
                .containsExactlyInAnyOrder(
                        "Gavroche - k6 #0 (13)",
                        "Gavroche - k6 #1 (11)",
                        "Valjean - k6 #1 (11)",
                        "Valjean - k6 #3 (7)");
    }

    @Test
    void searchPhrasesFollowATrackAndAMemberOverTime() {
        Map<String, List<String>> rows =
                run("templates", "text", "result", "Colleague-MET", "k", 3, "name", "Ivy", "track", 1);
        assertThat(rows.get("History of track $track in $result"))
                .hasSize(3)
                .anyMatch(row -> row.endsWith("k3 #2 (3) - k3 #0 (7)"));
        assertThat(rows.get("History of $name in $result"))
                .containsExactlyInAnyOrder(
                        "Ivy - k3 #1 (4) k3 #1 (4) - k3 #1 (3)", "Ivy - k3 #1 (3) null", "Ivy - k3 #0 (5) null");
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
        Map<String, List<String>> rows = run("sceneActions", "name", "nodes", selected);

        assertThat(rows).hasSize(2);
        assertThat(rows.get("Show members")).hasSize(7).contains("k5 #3 (7) - Judge", "k5 #3 (7) - Valjean");
        assertThat(rows.get("Show parent and children"))
                .containsExactlyInAnyOrder("k5 #3 (7) - k4 #2 (7)", "k5 #3 (7) - k6 #3 (7)");
    }

    @Test
    void phrasesDeclareTheirParameters() {
        assertThat(perspective.get("templates")).allSatisfy(phrase -> {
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

    private static Map<String, List<String>> run(String section, String titleKey, Object... parameters) {
        Map<String, List<String>> rows = new HashMap<>();
        for (JsonNode entry : perspective.get(section)) {
            String query = entry.get("cypher").asText();
            assertThat(query).doesNotContain("Person", "FRIEND");
            rows.put(entry.get(titleKey).asText(), Rows.of(database.run(query, parameters)));
        }
        return rows;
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
