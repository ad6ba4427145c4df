package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.AWKWARD_NAMES;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.MARKUP;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;
import static org.cliqueperc.cli.draw.ExampleGraph.numbered;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.w3c.dom.Document;

/** What can be taken from the page. */
@InBrowser
class PageExportTest {
    @Test
    void selectedMembersCopyWithSeparators(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "#k=5&community=3");
        Rectangle2D first = visitor.box("#members a:first-child");
        Rectangle2D last = visitor.box("#members a:last-child");
        visitor.actions()
                .moveToLocation((int) last.getMaxX() + 4, (int) last.getCenterY())
                .clickAndHold()
                .moveToLocation((int) first.getCenterX(), (int) first.getCenterY())
                .moveToLocation((int) first.getMinX() + 1, (int) first.getCenterY())
                .release()
                .perform();
        visitor.pressWithCommand("c");
        assertThat(visitor.paste().strip().split(", ", -1))
                .containsExactlyInAnyOrder(
                        "Bamatabois", "Brevet", "Champmathieu", "Chenildieu", "Cochepaille", "Judge", "Valjean");
        assertThat(visitor.address()).isEqualTo("#k=5&community=3");
    }

    @Test
    void theCopyButtonGivesALineForEachMemberOrCommunity(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3&community=0");
        assertThat(copied(visitor).lines()).containsExactlyInAnyOrderElementsOf(numbered("g%d", 944));
        visitor.open(NOVEL, "");
        assertThat(copied(visitor).lines().map(line -> line.split("\t", -1).length))
                .containsExactly(14, 13, 8, 7, 6);
    }

    private static String copied(Visitor visitor) {
        visitor.click("#copy");
        visitor.waitUntil(() -> visitor.text("#copy").equals("Copied"));
        return visitor.paste();
    }

    @Test
    void aCsvFileHasWhatThePanelListsAndNoFormula(Visitor visitor) throws IOException {
        visitor.open(AWKWARD_NAMES, "#k=5&community=3");
        assertThat(Files.readAllLines(visitor.download("#save-csv", "graph-k5-community3.csv")))
                .hasSize(8)
                .startsWith("node,k,communityId")
                .contains("Valjean,5,3", "'=1+1,5,3", "\"Brevet, 2nd\",5,3");
        visitor.press(Keys.ESCAPE);
        assertThat(Files.readAllLines(visitor.download("#save-csv", "graph-k5.csv")))
                .hasSize(1 + 14 + 13 + 8 + 7 + 6);
    }

    @Test
    void theWholePictureDownloadsAsSvgAndPng(Visitor visitor) throws Exception {
        visitor.open(AWKWARD_NAMES, "#k=5&community=3");
        visitor.click("#zoom-in");
        Document svg = SvgFileTest.parse(visitor.download("#save-svg", "graph-k5.svg"));
        assertThat(SvgFileTest.select(svg, "//*[@data-node]/text")).hasSize(77).contains("José");
        assertThat(svg.getDocumentElement().getTextContent()).contains("graph.csv", "k = 5: 5 communities", MARKUP);

        BufferedImage png =
                ImageIO.read(visitor.download("#save-png", "graph-k5.png").toFile());
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertThat(png.getWidth()).isBetween(1500, 4000);
        assertThat(pixels[0]).isEqualTo(0xFFFFFFFF);
        for (String colour : SvgFileTest.select(svg, "//*[@class='hull']/@fill")) {
            int opaque = 0xFF000000 | Integer.decode(colour);
            assertThat(Arrays.stream(pixels).filter(pixel -> pixel == opaque).count())
                    .as(colour)
                    .isGreaterThan(1000);
        }
    }
}
