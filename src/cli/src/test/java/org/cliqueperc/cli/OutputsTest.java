package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.Run.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class OutputsTest {
    /** A K4 and a triangle that share d, and two more nodes. */
    private static final String GRAPH = "a b\na c\na d\nb c\nb d\nc d\nd e\nd f\ne f\nf g\nh h\n";

    @TempDir
    Path folder;

    private Path written(Object input, String name, int k) {
        Path output = folder.resolve(name);
        assertThat(Run.of(input, "-k", k, "--output", output).exitCode()).isZero();
        return output;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("graph"), text);
    }

    @Test
    void tablesHaveARowForEachMembershipAndUncoveredNode() throws IOException {
        String expected = """
                node,k,communityId,primary,strength
                a,3,0,true,1.0
                b,3,0,true,1.0
                c,3,0,true,1.0
                d,3,0,true,0.6
                d,3,1,false,0.4
                e,3,1,true,1.0
                f,3,1,true,1.0
                g,3,,false,
                h,3,,false,
                """;
        assertThat(written(file(GRAPH), "x.csv", 3)).hasContent(expected);
        assertThat(written(file(GRAPH), "x.TSV", 3)).hasContent(expected.replace(',', '\t'));
    }

    @Test
    void namesStayTextInEveryOutput() throws Exception {
        String markup = "</script><b>&\"";
        Path input = file("=1+1\t" + markup + "\n" + markup + "\t@x\u001B\n@x\u001B\t=1+1\n-7\t=1+1\n");
        assertThat(Files.readString(written(input, "x.csv", 3)))
                .contains("'=1+1", "'@x", "\n\"</script><b>&\"\"\",3,0", "\n-7,");
        assertThat(select(xml(written(input, "x.graphml", 3)), "//data[@key='label']"))
                .containsExactly("=1+1", markup, "@x\uFFFD", "-7");
        assertThat(select(xml(written(input, "x.svg", 3)), "//*[@data-node]/text"))
                .contains(markup);
        assertThat(Files.readString(written(input, "x.html", 3))).doesNotContain("<b>");
        assertThat(Run.of(input).out()).doesNotContain("\u001B");
    }

    @Test
    void graphmlHasTheCommunitiesAndReadsBackAsTheSameGraph() throws Exception {
        Path output = written(SAMPLE, "x.graphml", 5);
        assertThat(select(xml(output), "//node[data='Valjean']/data"))
                .containsExactly("Valjean", "Valjean", "4", "0,1,3,4", "1");
        assertThat(Run.of(output, "--min-weight", 2).out())
                .isEqualTo(Run.of(SAMPLE, "--min-weight", 2).out());
    }

    @Test
    void graphmlKeepsAllOfAGraphmlInput() throws Exception {
        Path input = file("""
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                <key id="communities" for="node" attr.name="club" attr.type="string"><default>none</default></key>
                <key id="w" for="edge" attr.name="weight" attr.type="double"/>
                <key id="g" for="node" yfiles.type="nodegraphics"/>
                <graph id="G" edgedefault="directed">
                <node id="a&amp;"><data key="communities">x &lt; y&#10;<![CDATA[& z]]></data></node>
                <node id="b"><data key="g"><y:Shape y:fill="&quot;red&quot;"/></data></node>
                <node id="c"/><node id="d"/>
                <edge id="e1" source="b" target="a&amp;"><data key="w">2</data></edge>
                <edge id="e2" source="b" target="c" directed="false"><data key="w">2</data></edge>
                <edge id="e3" source="c" target="a&amp;"><data key="w">2</data></edge>
                <edge id="e4" source="c" target="d"><data key="w">1</data></edge>
                </graph></graphml>""");
        Document once = xml(written(input, "x.graphml", 3));
        assertThat(select(once, "//node/@id")).containsExactly("a&", "b", "c", "d");
        assertThat(select(once, "//edge/@source | //@edgedefault | //@directed"))
                .containsExactlyInAnyOrder("directed", "b", "b", "false", "c", "c");
        assertThat(select(once, "//data[@key='communities'] | //default | //data/*/@*"))
                .containsExactly("none", "x < y\n& z", "\"red\"");
        assertThat(attribute(once, "communityCount")).containsExactly("1", "1", "1", "0");

        Run again = Run.of(folder.resolve("x.graphml"), "-k", 2, "--min-weight", 2, "--to", "graphml");
        Document twice = xml(file(again.out()));
        assertThat(select(twice, "//key/@attr.name")).doesNotHaveDuplicates();
        assertThat(attribute(twice, "k")).containsExactly("2");
        assertThat(attribute(twice, "communities")).containsExactly("0", "0", "0");
        assertThat(select(twice, "//edge/@id")).containsExactly("e1", "e2", "e3");
    }

    @Test
    void graphmlKeepsTheIdsAndTheDirectionOfOtherInputs() throws Exception {
        Document arcs = xml(file(
                Run.piping("b a 2\na c 3\nc b 4\nb c 5\nc d 1\n", "--direction directed --min-weight 2 --to graphml")
                        .out()));
        assertThat(select(arcs, "//@edgedefault | //node/@id")).containsExactly("directed", "b", "a", "c", "d");
        assertThat(select(arcs, "//edge/@source")).containsExactly("b", "a", "c", "b");
        assertThat(attribute(arcs, "weight")).containsExactly("2.0", "3.0", "4.0", "5.0");
    }

    @Test
    void standardOutputHasTheFormatAndNothingElse() {
        Run lines = Run.piping(GRAPH, "-o - --to txt");
        assertThat(lines.out()).isEqualTo("a\tb\tc\td\nd\te\tf\n");
        assertThat(lines.err()).contains("Read an edge list", "k = 3 is recommended because");
        assertThat(Run.piping(GRAPH, "-k 4 --to TSV").out())
                .startsWith("node\tk\t")
                .hasLineCount(9);

        Run nothing = Run.piping(GRAPH, "-k 5 --to txt");
        assertThat(nothing.out()).isEmpty();
        assertThat(nothing.err()).contains("No communities");
        assertThat(nothing.exitCode()).isZero();
    }

    @Test
    void jsonHasEveryComputedLevel() {
        assertThat(Run.piping(GRAPH.replace("a", "é\\"), "--to json").out())
                .startsWith("{\"nodes\":8,\"edges\":10,\"levels\":[{\"k\":3,\"communityCount\":2,\"coveredNodes\":6,")
                .containsSubsequence(
                        "\"recommended\":true",
                        "{\"id\":1,\"parentId\":null,\"members\":[\"d\",\"e\",\"f\"]}",
                        "{\"k\":4,",
                        "\"sizeRatio\":null",
                        "\"recommended\":false")
                .endsWith("[{\"id\":0,\"parentId\":0,\"members\":[\"é\\\\\",\"b\",\"c\",\"d\"]}]}]}\n");
        assertThat(Run.piping(GRAPH, "-k 5 --to json").out()).contains("[{\"k\":5,", "\"communities\":[]}]}");
    }

    private static List<String> attribute(Document graphml, String name) throws Exception {
        return select(graphml, "//data[@key=//key[@attr.name='" + name + "']/@id]");
    }

    @Test
    void neverReplacesTheInputAndLeavesNoDraft() throws IOException {
        Path input = Files.writeString(folder.resolve("graph.csv"), GRAPH);
        Run run = Run.of(input, "-o", folder.resolve(".").resolve("graph.csv"));
        assertThat(run.exitCode()).isEqualTo(Main.BAD_FILE);
        assertThat(input).hasContent(GRAPH);

        Path earlier = Files.writeString(folder.resolve("x.csv"), "earlier");
        Run.of(folder.resolve("missing"), "-o", earlier);
        assertThat(earlier).hasContent("earlier");
        assertThat(Files.readString(written(input, "x.csv", 3))).startsWith("node,");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("graph.csv", "x.csv");
    }

    private static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static List<String> select(Document document, String path) throws Exception {
        NodeList nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
