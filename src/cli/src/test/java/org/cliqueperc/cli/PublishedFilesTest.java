package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as other tools wrote them, in the folder that the property {@code files} names, with their counts. */
@EnabledIfSystemProperty(named = "files", matches = ".+")
class PublishedFilesTest {
    static Stream<Arguments> expected() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("files"), "expected.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("expected")
    void isReadWithoutAnOption(String file, String format, int nodes, int pairs, int communities, int covered) {
        Run run = Run.of(Path.of(System.getProperty("files"), file));
        assertThat(run.err())
                .as(format)
                .hasLineCount(1)
                .containsPattern(": " + nodes + " nodes, " + pairs + " (weighted )?edges");
        assertThat(run.out()).containsPattern("\n +3 +" + communities + " +" + covered + " ");
    }
}
