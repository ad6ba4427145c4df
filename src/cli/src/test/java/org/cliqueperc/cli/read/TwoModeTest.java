package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.file.GraphFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file says that a and b are in the first group, and b and c in the second. */
class TwoModeTest {
    private final List<String> notes = new ArrayList<>();

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("a,x\nb,x\nb,y\nc,y\n", "a b c", "x y"),
                arguments("person,event\na,x\nb,x\nb,y\nc,y\n", "a b c", "x y"),
                arguments("% bip unweighted\n1 1\n2 1\n2 2\n3 2\n", "1 2 3", "1 2"),
                arguments(",x,y\na,1,0\nb,1,1\nc,0,1\n", "a b c", "x y"),
                arguments(",x,y\na,4,\nb,2,3\nc,,5\n", "a b c", "x y"),
                arguments("who,x,y\na,1,0\nb,1,1\nc,0,1\n", "a b c", "x y"),
                arguments("x y\na 1 0\nb 1 1\nc 0 1\n", "a b c", "x y"),
                arguments("Attendance\n,x,y\na,1,0\nb,1,1\nc,0,1\n", "a b c", "x y"),
                arguments("1 0 0 0\n1 1 0 0\n0 1 0 0\n", "1 2 3", "1 2 3 4"),
                arguments("*Vertices 5 3\n1 a\n2 b\n3 c\n4 x\n5 y\n*Edges\n1 4\n4 2\n2 5\n3 5\n", "a b c", "x y"),
                arguments(
                        "%%MatrixMarket matrix coordinate pattern general\n3 2 4\n1 1\n2 1\n2 2\n3 2\n",
                        "1 2 3", "1 2"),
                arguments(
                        "dl nr=3 nc=2\nrow labels:\na b c\ncolumn labels:\nx y\ndata:\n1 0\n1 1\n0 1\n",
                        "a b c",
                        "x y"),
                arguments("dl nr=3 nc=2 format=nodelist2 labels embedded data:\na x\nb x y\nc y\n", "a b c", "x y"),
                arguments("graph { x [bipartite=1] y [bipartite=1] a -- x -- b -- y -- c }", "a b c", "x y"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eitherSideHasItsOwnNodesAndTheirMemberships(String text, String first, String second) {
        Network rows = read(text, Side.FIRST);
        assertThat(String.join(" ", rows.names())).isEqualTo(first);
        assertThat(memberships(rows)).containsExactly("0-0", "1-0", "1-1", "2-1");
        Network columns = read(text, Side.SECOND);
        assertThat(String.join(" ", columns.names())).isEqualTo(second);
        assertThat(memberships(columns)).containsExactly("0-0", "0-1", "1-1", "1-2");
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y\na,1,0\nb,1,1\nc,0,1\n",
                ",x,y,z\na,1,1,0\nb,1,0,1\nc,1,0,0\n",
                "who,x1,x2\na,1,0\nb,1,1\nc,0,1\n",
                "Attendance\n,x,y\na,1,0\nb,1,1\nc,0,1\n",
                "1 0 0\n1 1 0\n0 1 1\n1 0 1\n1 1 1\n",
                "% bip unweighted\n1 1\n",
                "dl nr=1 nc=2 data: 1 1",
                "%%MatrixMarket matrix coordinate pattern general\n3 2 1\n1 1\n"
            })
    void withoutASideTheRefusalNamesTheOption(String text) {
        assertThatThrownBy(() -> read(text, null)).hasMessageContaining("--project first");
    }

    @Test
    void edgesWithinOneKindAreCounted() {
        Network network = read("*Vertices 3 2\n*Edges\n1 3\n1 2\n", Side.FIRST);
        assertThat(network.leftOut()).containsExactly("1 edge within one kind of node");
    }

    @Test
    void undirectedEdgesDoNotTellTheKindsApart() {
        assertThatThrownBy(() -> read("graph { a -- x -- b }", Side.FIRST)).hasMessageContaining("'bipartite'");
    }

    private Network read(String text, Side side) {
        return GraphFile.read(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                new ReadOptions(null, null, null, null, side, null),
                notes::add);
    }

    private static Stream<String> memberships(Network network) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> network.source(edge) + "-" + network.target(edge));
    }
}
