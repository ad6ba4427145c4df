package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** All formats but the edge list. The files have no extension, so each is told by its content. */
class FormatsTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("GraphML", 3, "A&B-b=2.0 b-c=7.0", """
                        <?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><!-- <gexf> -->
                        <graphml><key id="d0" for="node" attr.name="name"/>
                        <key id="d1" for="edge" attr.name="weight"><default>7</default></key>
                        <graph><edge source="a" target="b"><data key="d1"> 2 </data></edge>
                        <node id="a"><data key="d0">A&amp;B</data></node>
                        <node id="b"><graph><node id="c"/><edge source="b" target="c"/></graph></node></graph></graphml>"""),
                arguments("GraphML", 2, "Ann-n1", """
                        <graphml><key id="d6" for="node" yfiles.type="nodegraphics"/><graph>
                        <node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel>Ann</y:NodeLabel></y:ShapeNode></data></node>
                        <node id="n1"/><edge source="n0" target="n1"/></graph></graphml>"""),
                arguments("GEXF", 4, "Smith (0)-Smith (1)=1.0 Smith (1)-c=2.5 c-3=4.0", """
                        <gexf><graph><attributes class="edge"><attribute id="7" title="Weight"/></attributes>
                        <nodes><node id="0" label="Smith"/><node id="1" label="Smith"/>
                        <node id="2" label="c"><nodes><node id="3"/></nodes></node></nodes>
                        <edges><edge source="0" target="1"/><edge source="1" target="2" weight="2.5"/>
                        <edge source="2" target="3"><attvalues><attvalue for="7" value="4"/><attvalue for="7" value="3"/>
                        </attvalues></edge><edge source="0" target="3" weight="0"/></edges></graph></gexf>"""),
                arguments("GML", 3, "Zoé [#1]-b=0.5", """
                        # a comment
                        Creator "igraph version 1"
                        Version 1
                        graph
                        [ node [ id 0 label "Zo&#233; [#1]" graphics [ id 9 label "no" ] ] node [id 1 name "b"]
                          node [ id 2 ] edge [ source 0 target 1 value 0.5 ] ]"""),
                arguments("Pajek", 4, "Jean Valjean-b=2.0 b-3=1.0 3-Jean Valjean=1.0 3-b=1.0", """
                        % a comment
                        *Network x
                        *vertices 4
                        1 "Jean Valjean" 0.1 0.2 ic Red
                        2 b
                        *Arcs :1 "likes"
                        1 2 2 c Blue
                        *Edges
                        2 3 c Red
                        *Edgeslist
                        3 1 2
                        *Partition p
                        *Vertices 4
                        1"""),
                arguments("Pajek", 3, "1-2 2-3", "*Vertices 3\n*Matrix\n0 1 0\n0 0\n1 0 0 0\n"),
                arguments("Pajek", 3, "1-2 1-3", "A title\n*Vertices 3 1\n*Matrix\n1 1\n"),
                arguments(
                        "Matrix Market",
                        4,
                        "2-1=-0.5",
                        "%%MatrixMarket matrix coordinate real general\n4 4 2\n2 1 -5e-1\n3 1 0\n"),
                arguments("Matrix Market", 3, "1-0 2-1", "%MatrixMarket matrix coordinate pattern\n3 3 2\n1 0\n2 1\n"),
                arguments(
                        "Matrix Market",
                        3,
                        "2-1 3-2",
                        "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n"),
                arguments("DIMACS", 4, "1-2 2-3", "c one\nc\np col 4 2\nn 1 5\ne 1 2\ne 2 3\n"),
                arguments("DIMACS", 2, "1-2=7.0", "p sp 2 1\na 1 2 7\n"),
                arguments("SIF", 4, "a-b a-c", "a pp b c\nd\n"),
                arguments("SIF", 3, "1-2 2-3", "1 pp 2\n2 pd 3\n"),
                arguments("SIF", 3, "1-2 2-3", "1 binds 2\n2 binds 3\n"),
                arguments("SIF", 3, "a a-b b b b-c", "a a\tinteracts with\tb b\nb b\tinteracts with\tc\n"),
                arguments("an adjacency list", 3, "0-1 0-2 1-2", "#x.py\n# GMT Thu\n# \n0 1 2\n1 2\n2\n"),
                arguments("an adjacency list", 3, "a-b a-c b-c", "a: b, c\nb: c\n"),
                arguments("an adjacency list", 5, "a-b b-c b-d b-e c-d", "a;b\nb;c;d;e\nc;d\nd\ne\n"),
                arguments("an adjacency matrix", 3, "1-2 2-1 2-3 3-2", "0 1 0\n1 0 1\n0 1 0\n"),
                arguments("an adjacency matrix", 3, "1-2=2.5 3-1=3.0", "0 2.5 0\n0 0 0\n3 0 0\n"),
                arguments("an adjacency matrix", 3, "a-b=2.0 b-c=0.5", ";c;b;a\na;;2;1\nb;0,5;NA\nc\n"),
                arguments("an adjacency matrix", 3, "a-b b-c", "a b c\na 0 1 0\nb 0 0 1\nc 0 0 0\n"),
                arguments("an adjacency matrix", 3, "a-b b-c", "a,b,c\n0,1,0\n0,0,1\n0,0,0\n"),
                arguments("an adjacency matrix", 3, "0-1 1-2", ",0,1,2\n0,0,1,0\n1,0,0,1\n2,0,0,0\n"),
                arguments("an adjacency matrix", 3, "a a-b b-c", ",a.a,b,c\na a,0,1,0\nb,0,0,1\nc,0,0,0\n"),
                arguments("an adjacency matrix", 3, "V1-V2 V2-V3", ",V1,V2,V3\n1,0,1,0\n2,0,0,1\n3,0,0,0\n"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("files")
    void isReadWithoutAnOption(String format, int nodes, String edges, String text) throws IOException {
        for (String saved : List.of(text, "\uFEFF\r\n" + text.replace("\n", "\r\n"))) {
            Network network = read("graph", saved);
            assertThat(network.format()).isEqualTo(format);
            assertThat(network.names()).hasSize(nodes).doesNotHaveDuplicates();
            assertThat(edgesOf(network)).isEqualTo(edges);
            assertThat(notes).isEmpty();
        }
    }

    @Test
    void anExtensionOrAnOptionSettlesWhatTheContentCannot() throws IOException {
        assertThat(edgesOf(read("x.SIF", "1 2 3\n"))).isEqualTo("1-3");
        assertThat(edgesOf(read("x.adjlist", "1 2 3\n"))).isEqualTo("1-2 1-3");
        assertThat(edgesOf(read("x.graph", "4 2\n3\n\n1 4\n3\n"))).isEqualTo("1-3 3-4");
        assertThat(edgesOf(read("x.graph", "4 2\n3 1\n"))).isEqualTo("4-2 3-1");
        Path file = Files.writeString(folder.resolve("x.sif"), "1 2 3\n");
        assertThat(edgesOf(
                        GraphFile.read(file, new ReadOptions(GraphFormat.EDGES, null, null, null, null), notes::add)))
                .isEqualTo("1-2=3.0");
    }

    @Test
    void xmlIsInTheEncodingThatItDeclares() throws IOException {
        Path file = Files.writeString(folder.resolve("x"), """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <graphml><graph><edge source="Zoé" target="b"/></graph></graphml>""", ISO_8859_1);
        assertThat(edgesOf(GraphFile.read(file, ReadOptions.NONE, notes::add))).isEqualTo("Zoé-b");
    }

    @Test
    void theSummaryCountsAllThatWasLeftOut() throws IOException {
        Network network = read("x", "4 6\na b 2\nb a 1\nb b 1\nc d 0\nb c 1\na c 3\n");
        try (Job job = Runs.job(1)) {
            assertThat(network.summary(network.toGraph(2.0, job), 2.0, job))
                    .isEqualTo(
                            "Read an edge list: 4 nodes, 2 weighted edges; left out the counts on line 1, "
                                    + "1 self-loop, 1 edge of weight 0, 1 repeated or reversed edge, 1 edge below --min-weight.");
        }
    }

    @Test
    void notesFewerEdgesThanAnnounced() throws IOException {
        read("x", "p edge 3 3\ne 1 2\n");
        read("x", "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n");
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("announces 3 edges, but 1 follow"));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("<graphml>\n<graph><node id='a'>", "Line 2: the XML is broken"),
                arguments("<graphml><graph><node id='a'/><node id='a'/>", "a second node has the id 'a'"),
                arguments("<gexf><graph><edges><edge source='a'/>", "has no 'target'"),
                arguments("<gexf><edge source='a' target='b' weight='NaN'/>", "the weight 'NaN'"),
                arguments("<graphml>" + "<graph><node id='a'><x>" + "<x>".repeat(100_000), "more than 100 deep"),
                arguments("graph [ " + "a [ ".repeat(100_000), "more than 100 deep"),
                arguments("graph [\nedge [ source 1 target 2 ]", "Line 2: a key, its value or a closing bracket"),
                arguments("graph [ node [ label \"a ] ]", "a string is not closed"),
                arguments("*Vertices 2000000000\n", "the limit is 20000000"),
                arguments("*Vertices 2\n*Edges\n1 3\n", "Line 3: there is no node 3"),
                arguments("*Vertices 2\n*Matrix\n0 1 1\n", "ends after 3 of its 4 cells"),
                arguments("%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 1\n", "2 rows and 3 columns"),
                arguments("p edge 2 1\ne 1 x\n", "Line 2: a node's number should stand where 'x' is"),
                arguments(",e1,e2,e3,e4\nann,1,0,1,0\nbob,0,1,1,0\n", "is no adjacency matrix"),
                arguments(",e1,e2,e3,e4\na,1,0,1,0\nb,0,1,1,0\nc,0,0,1,0\nd,1,1,1,1\n", "is no adjacency matrix"),
                arguments(",a,b,c,d\na,0,2,2,2\nb,2,0,n/a,2\nc,2,2,0,2\nd,2,2,2,0\n", "Line 3: 'n/a' is no number"),
                arguments(",a,b,c,d\na,0,2,2,2\nb,2,0,2,2\nc,2,2,0,2\ne,2,2,2,0\n", "name the same nodes"),
                arguments("{\"nodes\": []}", "is JSON"),
                arguments("digraph G {\na -> b\n}", "is Graphviz DOT"),
                arguments("DL n=2\n", "is UCINET DL"),
                arguments("\n<!DOCTYPE html>\n<html>", "is a web page"),
                arguments("<?xml version='1.0'?><graph label='x'/>", "XML with the root 'graph'"),
                arguments("version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "Git LFS pointer"),
                arguments("BZh91AY&SY", "other than gzip"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void namesTheCause(String text, String message) {
        assertThatThrownBy(() -> read("graph", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void xmlCannotReadAnotherFile() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY e 'hidden'>");
        for (String doctype : List.of(
                "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]",
                "[<!ENTITY e 'hidden'>]",
                "SYSTEM '" + dtd.toUri() + "'")) {
            String text = "<!DOCTYPE graphml " + doctype + "><graphml><graph><node id='a'><data key='label'>&e;</data>"
                    + "</node><edge source='a' target='b'/></graph></graphml>";
            assertThatThrownBy(() -> read("graph", text))
                    .hasMessageContaining("never read")
                    .hasMessageNotContaining("hidden");
        }
    }

    @Test
    void refusesAFileOverTheLimitUnread() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.mostBytes() + 1L);
        }
        assertThatThrownBy(() -> GraphFile.read(file, ReadOptions.NONE, notes::add))
                .hasMessageContaining("is the limit");
    }

    private Network read(String name, String text) throws IOException {
        return GraphFile.read(Files.writeString(folder.resolve(name), text), ReadOptions.NONE, notes::add);
    }

    private static String edgesOf(Network network) {
        return Edge.of(network).stream()
                .map(edge -> edge.source() + "-" + edge.target() + (edge.weight() == null ? "" : "=" + edge.weight()))
                .collect(joining(" "));
    }
}
