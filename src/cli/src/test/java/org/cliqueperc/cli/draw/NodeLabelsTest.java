package org.cliqueperc.cli.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeLabelsTest {
    private static final List<String> PIECES = List.of("a", "b", " ", "Laboratory of ", "研究室", "😀", "😁");

    @Test
    void differentNamesGetDifferentLabelsOfWholeCharacters() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<String> names = Stream.generate(() -> "Institute for Advanced Study "
                            + random.ints(random.nextInt(12), 0, PIECES.size())
                                    .mapToObj(PIECES::get)
                                    .collect(Collectors.joining()))
                    .limit(30)
                    .distinct()
                    .toList();
            assertThat(labelsOf(names))
                    .doesNotHaveDuplicates()
                    .allMatch(label -> UTF_8.newEncoder().canEncode(label));
        }
    }

    @Test
    void shortNamesStayAndALongOneKeepsItsStart() {
        assertThat(labelsOf(List.of("Valjean", "", "Jean-Baptiste Poquelin, called Molière")))
                .containsExactly("Valjean", "", "Jean-Baptiste Poqu…");
    }

    @Test
    void nodesOfOneNameKeepItWhole() {
        String name = "The Royal Society for the Encouragement of Arts";
        assertThat(labelsOf(List.of(name, name))).containsExactly(name, name);
    }

    private static List<String> labelsOf(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(new NodeLabels(names)::label)
                .toList();
    }
}
