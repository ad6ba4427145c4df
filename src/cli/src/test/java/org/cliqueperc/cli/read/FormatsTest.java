package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.file.GraphFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
                arguments("DIMACS", 2, "1-2", "c-----\ncFILE x\np edge 2 1\ne 1 2\n"),
                arguments(
                        "Matrix Market", 3, "2-1 3-1", "%MatrixMarket matrix coordinate pattern\n% 3 3 2\n2 1\n3 1\n"),
                arguments("Matrix Market", 3, "2-1=4.0", "%%MatrixMarket matrix coordinate integer\n%3 3 1\n2 1 4\n"),
                arguments(
                        "Matrix Market",
                        3,
                        "2-1=4.0",
                        "%%MatrixMarket matrix coordinate integer\n% 9 9 2\n3 3 1\n2 1 4\n"),
                arguments("METIS", 4, "1-2 1-3 2-3 3-4", "4 4\n2 3\n1 3\n1 2 4\n3\n"),
                arguments("METIS", 3, "1-2 1-3 1-3 2-3", "3 4 100\n2 3 3\n1 3\n1 1 2\n"),
                arguments("METIS", 3, "1-2 1-3 2-3", "3 3 100\n9 2 3\n9 1 3\n9 1 2\n"),
                arguments("Pajek", 2, "José \"J\"-2", "*Vertices 2\n1 \"Jos&#233; &#34;J&#34;\"\n*Edges\n1 2\n"),
                arguments(
                        "GML",
                        3,
                        "1-2",
                        "graph [ node [ label \"x\" ] node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"),
                arguments("GraphML", 2, "a-b", """
                        <graphml><key id="w" for="graph" attr.name="weight"><default>0</default></key>
                        <graph><edge source="a" target="b"/></graph></graphml>"""),
                arguments("GEXF", 3, "a-b=5.0 b-c=2.0", """
                        <gexf><graph><attributes class="edge"><attribute id="0" title="weight"><default>5</default>
                        </attribute></attributes><edges><edge source="a" target="b"/>
                        <edge source="b" target="c" weight="2"/></edges></graph></gexf>"""),
                arguments("XGMML", 3, "a-2=3.0", """
                        <graph xmlns="http://www.cs.rpi.edu/XGMML"><node id="1" label="a"/><node id="2"/>
                        <node id="3"><att><graph><node xlink:href="#1"/></graph></att></node>
                        <edge source="1" target="2"><att name="weight" value="3"/></edge></graph>"""),
                arguments("JSON", 3, "a-(1, 2)=2.0", """
                        {"directed": false, "graph": {"nodes": 9}, "links": [{"source": "a", "target": [1, 2], "weight": 2}],
                         "nodes": [{"id": "a", "size": NaN}, {"id": [1, 2]}, {"id": 7}]}"""),
                arguments("JSON", 2, "7-0=3.0", """
                        {"nodes": [{"name": "7"}, {"name": "0"}], "links": [{"source": 0, "target": 1, "value": 3}]}"""),
                arguments("JSON", 2, "b-a", """
                        {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}"""),
                arguments("JSON", 2, "a-b", """
                        {"nodes": [{"id": 1, "label": "a"}, {"id": 0, "label": "b"}], "edges": [{"from": 1, "to": 0}]}"""),
                arguments("JSON", 2, "a-b", """
                        {"directed": false, "nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b"}], [{"id": "a"}]]}"""),
                arguments("JSON", 2, "Ann-2=0.5", """
                        {"elements": {"nodes": [{"data": {"id": "1", "name": "Ann"}}, {"data": {"id": "2"}}],
                         "edges": [{"data": {"id": "3", "source": "1", "target": "2", "weight": 0.5}}]}}"""),
                arguments("JSON", 3, "a-b", """
                        [{"data": {"id": "c"}}, {"data": {"id": "e", "source": "a", "target": "b"}}]"""),
                arguments("JSON", 2, "Ann-Heat=4.0", """
                        {"type":"node","id":"0","labels":["User"],"properties":{"name":"Ann","id":"x","label":"y"}}
                        {"type":"relationship","id":"0","label":"SAW","properties":{"weight":4,"source":"a","target":"b"},
                         "start":{"id":"0"},"end":{"id":"1","labels":["Film"],"properties":{"title":"Heat"}}}"""),
                arguments("JSON", 2, "a-b=2.0", """
                        [{"nodes": [{"@id": 0, "n": "a"}, {"@id": 1, "n": "b"}]}, {"edges": [{"@id": 5, "s": 0, "t": 1}]},
                         {"edgeAttributes": [{"po": 5, "n": "weight", "v": "2"}]}]"""),
                arguments("JSON", 2, "Ann-b", """
                        {"graph": {"nodes": {"a": {"label": "Ann"}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}"""),
                arguments("JSON", 3, "a-b=1.0 b-c=2.0", "[[\"a\", \"b\"], [\"b\", \"c\", {\"weight\": 2}]]"),
                arguments("Graphviz DOT", 4, "Łódź-b=2.0 Łódź-c d=2.0 b-c d=3.0 c d--1=3.0", """
                        /* A comment */ strict graph "my graph" { rankdir=LR; node [label="\\N"] b; c [label="c\\nd"]
                        // Another
                        { edge [weight=2] Łódź:n -- {b "c"} } b -- c -- -1 [color=red, weight="3"]; }"""),
                arguments("Graphviz DOT", 3, "a \"A\"-b bb a \"A\"-c", """
                        digraph { subgraph s { b [label=<<b>b</b> bb>] c } "a \\"" + "A\\"" -> subgraph s {} }"""),
                arguments("UCINET DL", 3, "a-b b b b-c", """
                        DL N=3 NM=2
                        FORMAT = FULLMATRIX DIAGONAL PRESENT
                        LABELS:
                        a,"b b"
                        c
                        LEVEL LABELS:
                        x y
                        DATA:
                        0 1 0 0 0
                        1 0 0 0
                        0 9 9 9 0 9 9 9 0"""),
                arguments(
                        "UCINET DL", 3, "a-b b-c", "dl n=3 labels embedded data:\na b c\na 0 1 0\nb 0 0 1\nc 0 0 0\n"),
                arguments(
                        "UCINET DL",
                        3,
                        "2-1=2.0 3-2=1.0",
                        "dl n=3, format=lowerhalf, diagonal=absent\ndata:\n2\n0 1\n"),
                arguments(
                        "UCINET DL",
                        3,
                        "a-b=2.0 b-c=1.0",
                        "dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b 2\nB,c\n"),
                arguments("UCINET DL", 4, "1-2 1-3", "DL n = 4 format = nodelist1\ndata:\n1 2 3\n4\n"),
                arguments("a CSV export of Neo4j", 3, "Ann-6=2.0", """
                        "_id","_labels","name","weight","_start","_end","_type","weight"
                        "5",":P","Ann","70",,,,
                        "6",":P","","",,,,
                        "7",":P","Cy","",,,,
                        ,,,,"5","6","KNOWS","2"
                        """),
                arguments("a CSV export of Neo4j", 2, "Ann-Bo", """
                        ~start_node_id,~start_node_property_name,~relationship_type,~end_node_id,~end_node_property_name
                        4:x:1,Ann,KNOWS,4:x:2,Bo
                        """),
                arguments(
                        "an adjacency list",
                        3,
                        "(0, 0)-(0, 1) (0, 0)-(1, 1)",
                        "# GMT Thu\n(0, 0) (0, 1) (1, 1)\n(0, 1)\n"),
                arguments("an adjacency matrix", 3, "a-b b-c", "Ties, wave 2\n\n,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0\n"),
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
        assertThat(edgesOf(GraphFile.read(file, new ReadOptions("edges", null, null, null, null, null), notes::add)))
                .isEqualTo("1-2=3.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            p|1 pp p|2/p|2 pp p|3           ! 3 ! p|1-p|2 p|2-p|3
            1,3-A cr 2,3-A/2,3-A cr B       ! 3 ! 1,3-A-2,3-A 2,3-A-B
            a>pp>b/cytochrome c             ! 3 ! a-b
            c>x>b/#a>x>b/# a remark of mine ! 3 ! c-b #a-b
            a>pp>b/b pp c                   ! 3 ! a-b b-c
            a,binds to,b/b,binds to,c       ! 3 ! a-b b-c
            """)
    void sifIsSplitAtTabsIfItHasAnyAndOtherwiseAtSpaces(String lines, int nodes, String edges) throws IOException {
        Network network = read("x.sif", lines.replace('/', '\n').replace('>', '\t'));
        assertThat(network.names()).hasSize(nodes);
        assertThat(edgesOf(network)).isEqualTo(edges);
    }

    @Test
    void aMetisFileWithAWrongCountIsNoEdgeList() {
        assertThatThrownBy(() -> read("x.graph", "3 6\n2 3\n1 3\n1 2\n")).hasMessageContaining("METIS's counts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            a b/b c                                                          ! true true   ! false
            Source,Target,Type/a,b,Directed/b,c,Undirected                   ! true false  ! true
            *Vertices 3/*Arcs/1 2/*Edges/2 3                                 ! true false  ! true
            %%MatrixMarket matrix coordinate pattern symmetric/2 2 1/2 1     ! false       ! false
            p sp 2 1/a 1 2                                                   ! true        ! true
            graph [ edge [ source 1 target 2 ] ]                             ! false       ! false
            graph [ edge [ source 1 target 2 ] directed 1 ]                  ! true        ! true
            graph { a -- b }                                                 ! false       ! false
            digraph { a -> b }                                               ! true        ! true
            {"links": [[1, 2]], "directed": false}                           ! false       ! false
            <gexf><graph><edge source='a' target='b'|><|graph><|gexf>        ! false       ! false
            <graphml><graph edgedefault='directed'><edge source='a' target='b'|><edge source='b' target='c' directed='false'|><|graph><|graphml> ! true false ! true
            """)
    void keepsTheDirectionOfEachEdge(String lines, String directed, boolean declared) throws IOException {
        Network network = read("x", lines.replace('/', '\n').replace('|', '/'));
        assertThat(IntStream.range(0, network.edgeCount()).mapToObj(edge -> "" + network.isDirected(edge)))
                .containsExactly(directed.split(" ", -1));
        assertThat(network.declaresDirection()).isEqualTo(declared);
    }

    /** Java 24 allows 100,000 by default. */
    @Test
    void xmlMayHaveAnyNumberOfEscapes() throws IOException {
        String text = "<graphml><desc>" + "&amp;".repeat(150_000)
                + "</desc><graph><edge source='a' target='b'/></graph></graphml>";
        assertThat(edgesOf(read("x", text))).isEqualTo("a-b");
    }

    @Test
    void xmlIsInTheEncodingThatItDeclares() throws IOException {
        Path file = Files.writeString(folder.resolve("x"), """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <graphml><graph><edge source="Zoé" target="b"/></graph></graphml>""", ISO_8859_1);
        assertThat(edgesOf(GraphFile.read(file, ReadOptions.NONE, notes::add))).isEqualTo("Zoé-b");
    }

    @Test
    void countsWhatIsLeftOutAndKeepsRepeatedEdges() throws IOException {
        Network network = read("x", "4 6\na b 2\nb a 1\nb b 1\nc d 0\nb c 1\na c 3\n");
        assertThat(network.leftOut()).containsExactly("the counts on line 1", "1 self-loop", "1 edge of weight 0");
        assertThat(edgesOf(network)).isEqualTo("a-b=2.0 b-a=1.0 b-c=1.0 a-c=3.0");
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
                arguments("{\"nodes\": []}", "JSON in which no edges were found"),
                arguments("[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", "JSON in which no edges were found"),
                arguments("{\"edges\": [\n{\"source\": 1, ", "Line 2: the JSON is broken"),
                arguments("{\"edges\": [\n{\"source\": 1}]}", "Line 2: this edge has no 'source' and 'target'"),
                arguments("{\"nodes\": [{}], \"links\": [[0, 1]]}", "there is no node"),
                arguments("[".repeat(100_000), "more than 100 deep"),
                arguments("graph " + "{".repeat(100_000), "more than 100 deep"),
                arguments("digraph G {\na -> b", "Line 2: a name should stand where the file ends"),
                arguments("digraph G {\na -> \"b\n}", "Line 2: a string is not closed"),
                arguments("DL n=2\n", "'data:' is missing"),
                arguments("DL n=2\ndata:\n0 1\n1", "Line 4: the matrix ends too early"),
                arguments("DL n=2 format=blockmatrix data:", "'blockmatrix' cannot be read"),
                arguments("DL n=2000000000 data:", "the limit is 20000000"),
                arguments("4 8\n2 3\n1 3\n1 2 4\n3\n", "Line 1: METIS's counts"),
                arguments("nodedef>name VARCHAR", "is GDF, which cannot be read. Open it in Gephi"),
                arguments("PAR1\u0015\4", "is Parquet, which cannot be read. Convert it with pandas"),
                arguments("\n<!DOCTYPE html>\n<html>", "is a web page"),
                arguments("<?xml version='1.0'?><graph label='x'/>", "XML with the root 'graph'"),
                arguments("version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "Git LFS pointer"));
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

    private Network read(String name, String text) throws IOException {
        return GraphFile.read(Files.writeString(folder.resolve(name), text), ReadOptions.NONE, notes::add);
    }

    private static String edgesOf(Network network) {
        return Edge.of(network).stream()
                .map(edge -> edge.source() + "-" + edge.target() + (edge.weight() == null ? "" : "=" + edge.weight()))
                .collect(joining(" "));
    }
}
