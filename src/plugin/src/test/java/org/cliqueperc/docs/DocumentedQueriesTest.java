package org.cliqueperc.docs;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;

/**
 * Runs the cypher blocks of each page in order, on the sample. A table directly after a block must show the result of
 * the block's last statement, in the notation of {@link MarkdownTable}.
 */
@Slow
class DocumentedQueriesTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> root = Files.list(Path.of("."));
                Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(root, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void queriesRunAndGiveTheResultsShown(Path page) throws IOException {
        Cypher database = Sample.load();
        for (CypherBlock block : CypherBlock.findIn(Files.readString(page))) {
            assertThatCode(() -> check(block, database))
                    .as("%s, line %d", page, block.line())
                    .doesNotThrowAnyException();
        }
    }

    private static void check(CypherBlock block, Cypher database) {
        List<List<Record>> results = Sample.run(database, block.script());
        block.result().ifPresent(table -> table.assertShows(results.get(results.size() - 1)));
    }
}
