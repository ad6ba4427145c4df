package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Runs all scripts in order, as a reader would, and then checks what each statement returned. */
@Slow
class ExamplesTest {
    private static final Map<String, List<List<Record>>> RESULTS = new HashMap<>();
    private static List<Record> sampleAfterAll;

    @BeforeAll
    static void runEveryScript() throws IOException {
        Cypher database = Sample.load();
        try (Stream<Path> files = Files.list(Sample.EXAMPLES)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".cypher"))
                    .sorted()
                    .toList()) {
                // The test database has no import folder.
                String script = Files.readString(file)
                        .replace("file:///", Sample.EXAMPLES.toUri().toString());
                if (script.contains("CALL apoc.") || script.contains("CALL gds.")) {
                    // StoredResultsIT and GdsIT run these on servers with those plugins.
                    continue;
                }
                RESULTS.put(
                        file.getFileName().toString().replaceAll("^\\d+-|\\.cypher$", ""),
                        Sample.run(database, script));
            }
        } finally {
            database.run("DROP CONSTRAINT protein_name IF EXISTS");
        }
        sampleAfterAll = database.run("""
                MATCH (person:Person)
                OPTIONAL MATCH (person)-[link]->()
                RETURN labels(person), keys(person), count(DISTINCT person), count(link), sum(link.weight)""");
    }

    @Test
    void loadingTwiceAndClearingLeaveJustTheSample() {
        assertThat(Rows.of(sampleAfterAll)).containsExactly("[Person] [name] 77 254 820");
    }

    @Test
    void importEdgeList() {
        assertThat(rows("import-edge-list", 2)).containsExactly("0 [A, B, C, D]", "1 [D, E, F]");
    }

    @Test
    void oneK() {
        assertThat(rows("one-k", 0, "communityId", "size")).containsExactly("0 14", "1 13", "2 8", "3 7", "4 6");
        assertThat(rows("one-k", 0, "members"))
                .endsWith("[Cosette, Gillenormand, LtGillenormand, Marius, MlleGillenormand, Valjean]")
                .isEqualTo(rows("one-k", 1));
    }

    @Test
    void chooseK() {
        assertThat(rows("choose-k", 0, "k", "communityCount", "coveredNodes", "largestSize", "recommended"))
                .containsExactly(
                        "3 4 57 46 false",
                        "4 4 48 33 false",
                        "5 5 41 14 true",
                        "6 4 37 13 false",
                        "7 5 37 13 false",
                        "8 2 21 13 false",
                        "9 1 12 12 false",
                        "10 2 12 10 false");
        assertThat(rows("choose-k", 1)).containsExactly("5 0 14", "5 1 13", "5 2 8", "5 3 7", "5 4 6");
    }

    @Test
    void writeBack() {
        assertThat(rows("write-back", 0)).containsExactly("Person-FRIEND 3 10 27");
        assertThat(rows("write-back", 1)).containsExactly("circles 4 39 37");
        assertThat(rows("write-back", 2)).hasSize(13).contains("Enjolras [0]", "Gavroche [0, 1]");
    }

    @Test
    void bridgePeople() {
        assertThat(rows("bridge-people", 0))
                .containsExactly("Valjean 4", "Cosette 2", "Fantine 2", "Gavroche 2", "Marius 2");
        assertThat(rows("bridge-people", 1))
                .containsExactly("0 1 2", "0 4 2", "1 4 2", "0 3 1", "1 2 1", "1 3 1", "3 4 1");
    }

    @Test
    void bestCommunities() {
        assertThat(rows("best-communities", 0, "k", "size", "topMembers"))
                .contains("8 13 [Bossuet, Enjolras, Gavroche]", "7 7 [Bamatabois, Judge, Valjean]");
        assertThat(RESULTS.get("best-communities").get(1))
                .filteredOn(row -> !row.get(0).isNull())
                .isNotEmpty()
                .allMatch(row -> row.get("people").asInt() <= 12);
        assertThat(rows("best-communities", 2, "largest")).containsExactly("46");
    }

    @Test
    void explain() {
        assertThat(rows("explain", 0, "step", "critical"))
                .containsExactly(
                        "0 [Javert, MmeThenardier, Thenardier, Valjean]",
                        "1 [Javert, MmeThenardier, Thenardier, Valjean]",
                        "2 [Thenardier]");
        // Cliques of 5, 7 and 7, each of which shares the 6 pairs of 4 people with the next.
        assertThat(RESULTS.get("explain").get(1)).hasSize(10 + 21 + 21 - 2 * 6);
    }

    @Test
    void hierarchy() {
        assertThat(rows("hierarchy", 0))
                .containsExactly(
                        "4 0 null 33",
                        "4 1 null 8",
                        "4 2 null 7",
                        "4 3 null 4",
                        "5 0 0 14",
                        "5 1 0 13",
                        "5 2 1 8",
                        "5 3 2 7",
                        "5 4 0 6");
        assertThat(RESULTS.get("hierarchy").get(1))
                .extracting(row -> row.get("sizes").asList().toString())
                .containsExactly("[10, 12, 13, 13, 13, 14, 33, 46]", "[10, 12, 13, 13, 13, 14, 33, 46]");
    }

    @Test
    void coAuthors() {
        assertThat(rows("co-authors", 1)).containsExactly("0 [Ada, Ben, Cho, Dev]", "1 [Dev, Eva, Finn]");
        assertThat(rows("co-authors", 2)).containsExactly("[Ben, Cho]");
        assertThat(rows("co-authors", 3, "notice")).singleElement().asString().endsWith("add via: 'Paper'.");
    }

    @Test
    void fraudRing() {
        assertThat(rows("fraud-ring", 1)).containsExactly("0 [1, 2, 3, 4, 5]");
    }

    @Test
    void weights() {
        assertThat(rows("weights", 0, "size")).containsExactly("9", "8", "5", "4");
        assertThat(rows("weights", 2)).containsExactly("max 0 0", "sum 1 3");
    }

    @Test
    void intensity() {
        assertThat(rows("intensity", 0))
                .containsExactly(
                        "2.000 4 55 44 5.500 false",
                        "4.000 3 31 25 6.250 false",
                        "6.000 2 20 17 5.667 true",
                        "8.000 1 15 15 null false",
                        "10.000 3 10 5 1.250 false");
        assertThat(rows("intensity", 1, "size")).containsExactly("15");
        assertThat(rows("intensity", 2, "size")).containsExactly("10", "7");
    }

    @Test
    void direction() {
        assertThat(rows("direction", 1))
                .containsExactlyInAnyOrder(
                        "any [m1, m2, m3]",
                        "any [r1, r2, r3]",
                        "any [c1, c2, c3]",
                        "directed [m1, m2, m3]",
                        "directed [r1, r2, r3]",
                        "mutual [m1, m2, m3]");
    }

    @Test
    void communitiesOfOneNode() {
        assertThat(rows("communities-of-one-node", 0, "members"))
                .hasSize(4)
                .isEqualTo(rows("one-k", 0, "members").stream()
                        .filter(members -> members.contains("Valjean"))
                        .toList());
    }

    @Test
    void compareWithNmi() {
        assertThat(rows("compare-with-nmi", 0)).containsExactly("4 0.448 0.584", "5 1.000 1.000", "6 0.734 0.825");
    }

    @Test
    void cliques() {
        assertThat(rows("cliques", 0, "size")).containsExactly("10", "10");
        assertThat(rows("cliques", 1))
                .containsSequence(
                        "3 10 467.000",
                        "4 11 639.000",
                        "5 5 644.000",
                        "6 2 476.000",
                        "7 5 252.000",
                        "8 2 91.000",
                        "9 0 20.000",
                        "10 2 2.000");
        assertThat(rows("cliques", 2, "overlap")).containsExactlyInAnyOrder("7", "8");
    }

    @Test
    void estimateMemory() {
        assertThat(RESULTS.get("estimate-memory")).hasSize(2).allSatisfy(estimate -> {
            assertThat(Rows.of(estimate, "nodeCount", "relationshipCount")).containsExactly("77 254");
            assertThat(estimate.get(0).get("bytesMin").asLong())
                    .isBetween(1L, estimate.get(0).get("bytesMax").asLong());
        });
    }

    @Test
    void clear() {
        assertThat(rows("clear", 0)).containsExactly("Person-FRIEND 3 10 complete", "circles 6 6 complete");
        assertThat(rows("clear", 1, "name", "nodesDeleted", "nodeLabelsRemoved", "nodePropertiesRemoved"))
                .containsExactly("Person-FRIEND 28 0 530", "circles 5 39 37");
    }

    @Test
    void listsAndSingleSizes() {
        assertThat(rows("communities-of-one-node", 1)).containsExactly("Fantine [13, 8]", "Marius [14, 6]");
        assertThat(rows("cliques", 3)).containsExactly("[MlleBaptistine, MmeMagloire, Myriel, Valjean]");
        assertThat(rows("cliques", 4)).containsExactly("20");
    }

    @Test
    void rowPerNode() {
        assertThat(rows("row-per-node", 0))
                .hasSize(77)
                .contains("Cosette [1, 4] [0.440, 0.560] 4", "Myriel [] [] null");
        assertThat(rows("row-per-node", 1, "primaryCommunityId")).containsExactly("0", "1", "2", "3", "4");
    }

    @Test
    void communityLinks() {
        assertThat(rows("community-links", 0)).hasSize(14);
    }

    @Test
    void rankCommunities() {
        assertThat(rows("rank-communities", 0))
                .containsExactly(
                        "2 8 1.000 0.152",
                        "0 14 0.802 0.274",
                        "1 13 0.692 0.416",
                        "3 7 1.000 0.432",
                        "4 6 0.933 0.667");
        assertThat(rows("rank-communities", 1)).containsExactly("1 0.416 0.364", "2 0.152 0.636");
    }

    @Test
    void groundTruth() {
        assertThat(rows("ground-truth", 0)).containsExactly("0.909 0.746 0.749");
    }

    @Test
    void overTime() {
        assertThat(rows("over-time", 1, "trackId", "event", "fate"))
                .hasSize(14)
                .contains("1 steady merge", "2 contraction death", "3 split continues", "0 growth null");
        assertThat(rows("over-time", 2, "trackId", "lifetime")).containsExactly("0 6", "3 3", "1 2", "2 2", "4 1");
        assertThat(rows("over-time", 3)).containsExactly("Colleague-MET 6 5 14");
    }

    @Test
    void edgesFromAQuery() {
        assertThat(rows("edges-from-a-query", 0, "nodeCount")).containsExactly("71");
        assertThat(RESULTS.get("edges-from-a-query")
                        .get(0)
                        .get(0)
                        .get("weightedModularity")
                        .asDouble())
                .isBetween(0.1, 1.0);
    }

    private static List<String> rows(String script, int statement, String... columns) {
        return Rows.of(RESULTS.get(script).get(statement), columns);
    }
}
