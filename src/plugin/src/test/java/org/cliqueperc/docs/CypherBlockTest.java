package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.cliqueperc.neo4j.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** The check of the docs is worth only as much as its ability to fail. */
class CypherBlockTest {
    private static final String TABLE = """
            | name | k | share | list | parent |
            |---|--:|---|---|---|
            | `Ann` | 5 | 0.34 | [b, 0.7] | null |
            """;
    private static final List<Record> RESULT = TestDatabase.empty()
            .run("RETURN 'Ann' AS name, 5 AS k, 14 / 41.0 AS share, ['b', 2 / 3.0] AS list, null AS parent");

    @Test
    void pairsEachCypherBlockWithTheTableDirectlyAfterIt() {
        String page = "```text\nno\n```\n```cypher\nRETURN 1\n```\n\n" + TABLE + "\n```cypher\nRETURN 2\n```\nProse\n"
                + TABLE;

        assertThat(CypherBlock.findIn(page))
                .containsExactly(
                        new CypherBlock(4, "RETURN 1", Optional.of(table(TABLE))),
                        new CypherBlock(12, "RETURN 2", Optional.empty()));
    }

    @Test
    void acceptsFloatsRoundedToTheDigitsShown() {
        table(TABLE).assertShows(RESULT);
        table(TABLE.replace("0.34", "0.3415")).assertShows(RESULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name>who", "Ann>Bo", "5>6", "0.34>0.35", "0.7>0.6", "b, >", "null>0"})
    void rejectsAnyWrongCell(String change) {
        String[] fromAndTo = change.split(">", -1);
        MarkdownTable wrong = table(TABLE.replace(fromAndTo[0], fromAndTo[1]));

        assertThatThrownBy(() -> wrong.assertShows(RESULT)).isInstanceOf(AssertionError.class);
    }

    @Test
    void rejectsMissingAndExtraRows() {
        assertThatThrownBy(() -> table(TABLE).assertShows(List.of())).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> table(TABLE).assertShows(List.of(RESULT.get(0), RESULT.get(0))))
                .isInstanceOf(AssertionError.class);
    }

    private static MarkdownTable table(String text) {
        return MarkdownTable.parse(text.lines().toList());
    }
}
