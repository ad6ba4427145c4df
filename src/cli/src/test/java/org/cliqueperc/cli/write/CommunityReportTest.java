package org.cliqueperc.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.write.CommunityReport.Community;
import org.junit.jupiter.api.Test;

class CommunityReportTest {
    @Test
    void listsMembersByNameAndTheBusiestBridgeFirst() {
        List<Community> communities = List.of(
                new Community(0, List.of("z", "b", "a")),
                new Community(1, List.of("a", "c", "z")),
                new Community(2, List.of("d", "e", "z")));

        assertThat(print(communities, false)).isEqualToNormalizingNewlines("""
                3 communities at k = 3
                  #0 (3 members): a, b, z
                  #1 (3 members): a, c, z
                  #2 (3 members): d, e, z

                2 in several communities
                  z: #0, #1, #2
                  a: #0, #1
                """);
    }

    @Test
    void shortensLongListsUnlessAllIsAskedFor() {
        List<String> names = IntStream.range(10, 33).mapToObj(i -> "n" + i).toList();
        List<Community> communities =
                IntStream.range(0, 22).mapToObj(id -> new Community(id, names)).toList();

        assertThat(print(communities, false))
                .contains("n29 and 3 more", "and 2 more; --all", "and 3 more; --all")
                .doesNotContain("n30", "#20 (");
        assertThat(print(communities, true)).contains("n32", "#21 (").doesNotContain("more");
    }

    @Test
    void suggestsALowerKWhenThereIsNoCommunity() {
        assertThat(print(List.of(), false)).contains("No communities", "lower -k");
    }

    private static String print(List<Community> communities, boolean complete) {
        StringWriter text = new StringWriter();
        new CommunityReport(new PrintWriter(text), complete).print(3, communities);
        return text.toString();
    }
}
