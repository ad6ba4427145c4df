package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.file.GraphFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    private static final String CLEAN = "Zoé,Bo,0.5\nBo,Cy,2\nCy,Zoé,3\n";
    private static final List<Edge> TRIANGLE =
            List.of(new Edge("Zoé", "Bo", 0.5), new Edge("Bo", "Cy", 2.0), new Edge("Cy", "Zoé", 3.0));

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n  \n,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",", ",\u00A0"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", "|"),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", ";"),
                CLEAN.replace(",", ";").replace('.', ','),
                CLEAN.replace(",", " ").replace('.', ','),
                CLEAN.replace("Bo", "\"Bo\""),
                CLEAN.replaceFirst("é", "e\u0301"),
                "sep=:\n" + CLEAN.replace(",", ":"),
                "# a \"remark, with; marks\n% another\n// a third\n" + CLEAN,
                "source,target,weight\n" + CLEAN,
                "Person,Friend,Meetings\n" + CLEAN,
                "person1,person2,meetings\n" + CLEAN,
                "# From,To,Meetings\n" + CLEAN,
                "3,3\n" + CLEAN,
                "0,1,2\n" + CLEAN,
                CLEAN + "Bo,Bo,1\nBo,Di,0\n",
                "Zoé Bo {'weight': 0.5}\nBo Cy {'a': 'x y', 'weight': 2}\nCy Zoé {'weight': np.int64(3)}\n",
                "\"a\" \"b\" \"w\"\n\"1\" \"Zoé\" \"Bo\" 0.5\n\"2\" \"Bo\" \"Cy\" 2\n\"3\" \"Cy\" \"Zoé\" 3\n",
                """
                #node1\tnode2\tnode1_string_id\tnode2_string_id\thomology\tcombined_score
                Zoé\tBo\tp1\tp2\t0\t0.5
                Bo\tCy\tp2\tp3\t0\t2
                Cy\tZoé\tp3\tp1\t0\t3
                """,
                "protein1 protein2 fusion combined_score\nZoé Bo 0 0.5\nBo Cy 0 2\nCy Zoé 0 3\n",
                "from,to,weight\nZoé,Bo,0.5\n\uFEFFfrom,to,weight\nBo,Cy,2\nCy,Zoé,3\n",
                "Zoé\tBo\t0.5\nBo Cy 2\nCy\tZoé\t3\n",
                ",Weight,Target,Type,Source\n0,0.5,Bo,x,Zoé\n1,2,Cy,,Bo\n2,3,Zoé,x,Cy\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsEverySavedFormLikeTheCleanOne(String text) throws IOException {
        assertThat(read(text)).isEqualTo(TRIANGLE);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMarkPlainOrInGzip(Charset charset) throws IOException {
        byte[] bytes = ("\uFEFF" + CLEAN).getBytes(charset);
        assertThat(read(bytes, ReadOptions.NONE)).isEqualTo(TRIANGLE);
        assertThat(read(Packed.gzip(bytes), ReadOptions.NONE)).isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void recognisesUtf16WithoutAMark(Charset charset) throws IOException {
        assertThat(read(CLEAN.getBytes(charset), ReadOptions.NONE)).isEqualTo(TRIANGLE);
    }

    @Test
    void readsACodePageOnlyWhenItIsNamed() throws IOException {
        byte[] bytes = ("# friends\n" + CLEAN).getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(bytes, ReadOptions.NONE)).hasMessageContainingAll("Line 2:", "--encoding");
        assertThat(read(bytes, new ReadOptions(null, ISO_8859_1, null, null, null, null)))
                .isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# FromNodeId\tToNodeId\n1\t2\n2\t3\n", "u v\n1 2\n2 3\n", "1,2.0\n2,3.0\n"})
    void readsNumberedNodes(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Edge("1", "2", null), new Edge("2", "3", null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Valjean, Jean\",\"#1 \"\"Lark\"\"\"",
                "Valjean, Jean;#1 \"Lark\"",
                "\"Valjean, Jean\" \"#1 \"\"Lark\"\"\""
            })
    void keepsSeparatorsAndQuotesWithinNames(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Edge("Valjean, Jean", "#1 \"Lark\"", null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Friends,May\n\nSource,Target,Weight\n", "Friends in May\n\n"})
    void leavesOutATitleAndSaysSo(String top) throws IOException {
        assertThat(read(top + CLEAN)).isEqualTo(TRIANGLE);
        assertThat(notes).singleElement().asString().contains("above line 3", "--no-header");
    }

    @Test
    void leavesOutAThirdColumnOfTextAndSaysSo() throws IOException {
        assertThat(read("a,b,met\nb,c,wed\n")).containsExactly(new Edge("a", "b", null), new Edge("b", "c", null));
        assertThat(notes).singleElement().asString().contains("Column 3", "--columns");
    }

    @Test
    void notesAFirstRowThatMayBeAHeader() throws IOException {
        String text = "person,friend\na,b\n";
        assertThat(read(text)).hasSize(2);
        assertThat(notes).singleElement().asString().contains("Line 1", "--header");
        assertThat(read(text.getBytes(UTF_8), new ReadOptions(null, null, true, null, null, null)))
                .containsExactly(new Edge("a", "b", null));
    }

    @Test
    void notesCommentsThatMayBeNames() throws IOException {
        assertThat(read("a,b\n#java,b\n#go,b\n")).hasSize(1);
        assertThat(notes).singleElement().asString().contains("Line 2", "double quotes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            (0, 0) (0, 1) {}/(0, 1) (1, 1) {}   ! (0, 0)   ! (0, 1)
            (0, 0),(0, 1)/(0, 1),(1, 1)         ! (0, 0)   ! (0, 1)
            sp|P1|A sp|P2|B/sp|P2|B sp|P3|C     ! sp|P1|A  ! sp|P2|B
            1,3-BPG 2,3-BPG/2,3-BPG 3,4-X       ! 1,3-BPG  ! 2,3-BPG
            Lee, Ann;Li, Bo/Li, Bo;Wu, Cy       ! Lee, Ann ! Li, Bo
            07 7/7 8                            ! 07       ! 7
            """)
    void keepsANameWholeThatHoldsASeparator(String lines, String source, String target) throws IOException {
        assertThat(read(lines.replace('/', '\n'))).hasSize(2).startsWith(new Edge(source, target, null));
    }

    @Test
    void trimsOnlyWhitespace() throws IOException {
        assertThat(read("\u2003\1a\33 ,a\n")).containsExactly(new Edge("\1a\33", "a", null));
    }

    @Test
    void countsSkippedLinesThatLookLikeEdges() throws IOException {
        Path file = Files.writeString(folder.resolve("x"), "Tags\nsource,target\n#ai,b\n# a remark\n#1,b\nb,c\n");
        assertThat(GraphFile.read(file, ReadOptions.NONE, notes::add).leftOut())
                .containsExactly("the title above line 2", "2 comments that look like edges");
    }

    @Test
    void notesNamesThatDifferOnlyInLetterCase() throws IOException {
        assertThat(read("Ann,bo\nbo,ann\nBO,Ann\n")).hasSize(3);
        assertThat(notes)
                .singleElement()
                .asString()
                .contains("letter case", "1 more")
                .containsIgnoringCase("'bo'");
    }

    @Test
    void keepsNodesNamedLikeAHeaderOnRequest() throws IOException {
        assertThat(read("start,end\n".getBytes(UTF_8), new ReadOptions(null, null, false, null, null, null)))
                .containsExactly(new Edge("start", "end", null));
    }

    @Test
    void readsTheColumnsGiven() throws IOException {
        ReadOptions format = new ReadOptions(null, null, null, Columns.at(List.of(2, 1, 4)), null, null);
        assertThat(read("a b 1999 7\n".getBytes(UTF_8), format)).containsExactly(new Edge("b", "a", 7.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "person1,person2,start,end/x,y,2001,2005/y,z,2005,2007",
                "person1,person2,from,to/x,y,2001-01-01,2005-01-01/y,z,2005-01-01,2007-01-01",
                "start,end,person1,person2/1.1.2001,1.1.2005,x,y/1.1.2005,1.1.2007,y,z",
                "from,to,x1,x2/x,y,0.5,0.7/y,z,0.7,0.9",
                "id,a,b/1,x,y/2,y,z",
                "\"\",\"V1\",\"V2\"/\"1\",\"x\",\"y\"/\"2\",\"y\",\"z\"",
                ",0,1/0,x,y/1,y,z",
                ":START_ID,:END_ID,:TYPE/x,y,KNOWS/y,z,KNOWS",
                "source interaction target/x pp y/y pp z",
                "x,knows,y/y,likes,z",
                "x y {}/y z {}",
                "source,target,papers/x,y,p1;p2/y,z,p2;p3",
                "x,y,p1|p2/y,z,p2|p3",
                "from,to,text/x,y,\"Dear Y/see you; soon/#mail\"/y,z,\"/% of it\"",
                "a.name,b.name/\"\"\"x\"\"\",\"\"\"y\"\"\"/\"\"\"y\"\"\",\"\"\"z\"\"\"",
                "p.name, type(r), friend.name/\"x\", \"KNOWS\", \"y\"/\"y\", \"KNOWS\", \"z\"",
                "id(n),id(m)/x,y/y,z",
                "3 2/x y/y z"
            })
    void findsTheTwoNodeColumns(String lines) throws IOException {
        assertThat(read(lines.replace('/', '\n'))).containsExactly(new Edge("x", "y", null), new Edge("y", "z", null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node1,node2/node2,node3     | 2
            MYO1 MYO2/ACT1 MYO3         | 2
            p1,p2,1/p3,p4,1             | 2
            a.com,b.com/c.com,d.com     | 2
            ann.lee,bo.li/cy.wu,di.ng   | 2
            1 2/2 3/3 1                 | 3
            9 2/1 2/2 10                | 3
            1 2 1/2 3 1/1 3 1           | 3
            Ann Bob/Bob Cy/Cy Ann       | 3
            id,friend,weight/1,2,5/2,3,5| 2
            id,a,b/0,5,6/1,6,7          | 2
            4 3/1 2/2 3/3 1             | 3
            3 3 3/1 2/2 3/3 1           | 3
            """)
    void tellsAnEdgeFromAHeaderOrCounts(String lines, int edges) throws IOException {
        assertThat(read(lines.replace('/', '\n'))).hasSize(edges);
    }

    @Test
    void asksAboutColumnsByNameAndSuggestsNoAnswer() {
        assertThatThrownBy(() -> read("who,whom,start,end\nx,y,2001,2005\n"))
                .hasMessageContaining("1 'who', 2 'whom', 3 'start', 4 'end'?")
                .message()
                .doesNotContainPattern("--columns \\d");
    }

    @Test
    void advisesTheColumnsThatHoldTheNodes() {
        assertThatThrownBy(() -> read("id,from,to,weight\n1,x,y,1\n2,y,z,n/a\n"))
                .hasMessageContaining("--columns 2,3.");
        assertThatThrownBy(() -> read("1 2 3\n2 3\n3\n"))
                .hasMessageContaining("--format adjlist")
                .hasMessageNotContaining("--columns");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("", "holds no edges"),
                arguments("# nothing\nsource,target\n", "holds no edges"),
                arguments("a,b\n\n# remark\nb\nb,c\n", "Line 4: column 2 names no node"),
                arguments("a,b\r\n,b\r\n", "Line 2: column 1 names no node"),
                arguments("a,b\nValjean, Jean,b\n", "Line 2: there are 3 columns, but line 1 has 2"),
                arguments("1 2 5 1999\n", "Line 1: there are 4 columns"),
                arguments("a,b,1\nb,c\n", "Line 2: the weight is missing"),
                arguments("a,b,heavy\nb,c,1\n", "Line 1: the weight 'heavy' is not a plain, finite number"),
                arguments("a,b,1\nb,c,NaN\n", "Line 2: the weight 'NaN' is not a plain, finite number"),
                arguments("a,b,1\nb,c,1e999\n", "Line 2: the weight '1e999' is not a plain, finite number"),
                arguments("a;b;1\nb;c;1,234\n", "Line 2: the mark in the weight '1,234'"),
                arguments("a;b;0,5\nb;c;1.234\n", "Line 2: the mark in the weight '1.234'"),
                arguments("a,b\n\"b,c\nc,d\n", "Line 2: a quoted name is not closed"),
                arguments("a,b\n\"b,c\nc\",d\n", "Line 2: a quoted name runs on"),
                arguments("Jean Valjean\nMarius Pontmercy\nJean Prouvaire\n", "one column of names"),
                arguments("name\nJean Valjean\nMary Ann Evans\nCosette\n", "one column of names"),
                arguments("alice\nbob\n", "only one column"),
                arguments("Id,Label\n1,Valjean\n", "table of nodes"),
                arguments("source,weight\na,1\n", "one of the two columns is a weight"),
                arguments("% bip unweighted\n1 1\n1 2\n", "two-mode"),
                arguments("a,b,0\nb,c,0\n", "but those of weight 0"),
                arguments("(1, 2)\n(2, 3)\n", "only one column"),
                arguments(CLEAN + "Cy\0,Bo,1\n", "Line 4: there is a zero byte"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private List<Edge> read(String text) throws IOException {
        return read(text.getBytes(UTF_8), ReadOptions.NONE);
    }

    private List<Edge> read(byte[] bytes, ReadOptions format) throws IOException {
        Path file = Files.write(folder.resolve("edges"), bytes);
        return Edge.of(GraphFile.read(file, format, notes::add));
    }
}
