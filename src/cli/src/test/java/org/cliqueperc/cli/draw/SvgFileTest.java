package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.LONG_NAMES;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.cliqueperc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgFileTest {
    @TempDir
    Path folder;

    @Test
    void eachHullHoldsItsMembersAndEachSharedNodeHasAllItsColours() throws Exception {
        Document svg = parse(NOVEL.draw(folder, ".svg"));
        List<String> colours = select(svg, "//*[@class='hull']/@fill");
        assertThat(colours).hasSize(5).doesNotHaveDuplicates();
        assertThat(select(svg, "//*[@data-node][text='Valjean']/path/@fill"))
                .containsExactly(colours.get(0), colours.get(1), colours.get(3), colours.get(4));
        assertHullsHold(svg, 14, 13, 8, 7, 6);
        assertDotsAreApart(svg, 77);
    }

    @Test
    void denseCommunitiesAreDrawnWithoutTheirEdges() throws Exception {
        Document svg = parse(ExampleGraph.DENSE.draw(folder, ".svg", "-k", 10));
        assertHullsHold(svg, 60, 40);
        assertDotsAreApart(svg, 95);
        assertThat(select(svg, "//*[@class='edges']/@d")).containsExactly("");
        assertThat(svg.getDocumentElement().getTextContent()).contains("very dense communities are not drawn");
    }

    @Test
    void hullsHoldTheirMembersInChainsOfCliquesOfAnySize() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            int[] sizes = random.ints(5, 5, round % 2 == 0 ? 30 : 90)
                    .map(size -> -size)
                    .sorted()
                    .map(size -> -size)
                    .toArray();
            List<String> names = ExampleGraph.numbered("n".repeat(1 + 5 * round) + "%d", 500);
            StringBuilder edges = new StringBuilder("source,target\n");
            for (int clique = 0, first = 0; clique < sizes.length; first += sizes[clique++] - 2) {
                edges.append(ExampleGraph.clique(names.subList(first, first + sizes[clique])));
            }
            Path svg = folder.resolve("chain.svg");
            assertThat(Run.of(Files.writeString(folder.resolve("chain.csv"), edges), "-k", 4, "-o", svg)
                            .exitCode())
                    .isZero();
            assertHullsHold(parse(svg), sizes);
        }
    }

    @Test
    void theSameResultGivesTheSamePicture() throws Exception {
        assertThat(NOVEL.draw(folder, ".svg", "-k", 5)).hasSameTextualContentAs(NOVEL.draw(folder, ".svg"));
    }

    @Test
    void aLargeResultIsDrawnAsItsGraphOfCommunities() throws Exception {
        Document svg = parse(LARGE.draw(folder, ".svg", "-k", 3));
        assertThat(select(svg, "//*[@data-node]")).isEmpty();
        assertThat(select(svg, "//*[@class='disc']")).hasSize(150);
        assertThat(select(svg, "//@data-ends")).contains("0 1", "1 2");
        assertThat(svg.getDocumentElement().getTextContent()).contains("the 150 largest of 1210 communities");
    }

    @Test
    void longNamesAreCutWhereTheyAreAlikeAndKeptWholeInTheirTitles() throws Exception {
        Document svg = parse(LONG_NAMES.draw(folder, ".svg"));
        assertThat(select(svg, "//*[@data-node]/text"))
                .hasSize(24)
                .doesNotHaveDuplicates()
                .allMatch(label -> label.length() < 25);
        assertThat(select(svg, "//*[@data-node]/title")).contains("東京大学大学院情報理工学系研究科第3研究室");
    }

    @Test
    void theCaptionNamesTheBestAndAWeightBound() throws Exception {
        assertThat(Files.readString(NOVEL.draw(folder, ".svg", "--best", "--min-weight", 2)))
                .contains(">Best across k: ")
                .containsPattern(">[^<]*weig[^<]* 2\\b");
    }

    private static void assertHullsHold(Document svg, int... sizes) throws Exception {
        List<String> colours = select(svg, "//*[@class='hull']/@fill");
        List<String> outlines = select(svg, "//*[@class='hull']/path/@d");
        assertThat(outlines).hasSize(sizes.length);
        for (int id = 0; id < sizes.length; id++) {
            Geometry hull = new WKTReader()
                    .read(outlines.get(id)
                            .replace("L", ",")
                            .replace("M", "POLYGON((")
                            .replace("Z", "))"));
            assertThat(dots(svg, "[*/@fill='" + colours.get(id) + "']"))
                    .hasSize(sizes[id])
                    .allMatch(dot -> hull.contains(hull.getFactory().createPoint(dot)));
        }
    }

    private static void assertDotsAreApart(Document svg, int count) throws Exception {
        List<Coordinate> dots = dots(svg, "");
        assertThat(dots)
                .hasSize(count)
                .allMatch(dot ->
                        dots.stream().filter(other -> dot.distance(other) < 20).count() == 1);
    }

    private static List<Coordinate> dots(Document svg, String condition) throws Exception {
        return select(svg, "//*[@data-node]" + condition + "/@transform").stream()
                .map(translation -> translation.split("[( )]", -1))
                .map(parts -> new Coordinate(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])))
                .toList();
    }

    static Document parse(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    }

    static List<String> select(Document document, String path) throws Exception {
        NodeList nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
