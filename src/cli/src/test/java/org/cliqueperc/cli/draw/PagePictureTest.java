package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.LONG_NAMES;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliqueperc.cli.Run;
import org.junit.jupiter.api.Test;

/** What the pictures show. */
@InBrowser
class PagePictureTest {
    @Test
    void insideADiscAreItsBestLinkedMembersAndTheirLinks(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        visitor.mouseOn(".disc[data-community='0'] circle").doubleClick().perform();
        assertThat(visitor.address()).isEqualTo("#k=3&community=0&inside");
        assertThat(visitor.text("#caption")).contains("the 60 best-linked of its 944 members");
        assertThat(visitor.unfaded(".name")).hasSize(60).contains("g3", "g500", "g503");

        visitor.click(visitor.dot("g10"));
        assertThat(visitor.unfaded(".name")).containsExactlyInAnyOrder("g8", "g9", "g10", "g11", "g12");
        visitor.click("#overview");
        assertThat(visitor.count(".disc")).isEqualTo(150);
    }

    @Test
    void insideASmallCommunityAreAllItsLinks(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "#k=5&community=4");
        visitor.click("#inside");
        List<String> members = visitor.texts(".name text");
        long edges = Files.readAllLines(Path.of(Run.SAMPLE)).stream()
                .filter(line -> members.containsAll(List.of(line.split(",", -1)).subList(0, 2)))
                .count();
        assertThat(members).hasSize(6);
        assertThat(visitor.count(".edges path")).isEqualTo(edges).isLessThan(15);
    }

    @Test
    void areasFollowSizesAndNoOverlapIsHidden(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        double ratio = visitor.box(".disc[data-community='0'] circle").getWidth()
                / visitor.box(".disc[data-community='1'] circle").getWidth();
        assertThat(ratio).isCloseTo(Math.sqrt(944.0 / 117), within(0.05));
        for (int disc = 2; disc <= 9; disc++) {
            int whiskers = (int) visitor.number("(document.querySelector('.disc[data-community=\"" + disc
                    + "\"] .whiskers')?.getAttribute('d') ?? '').split('M').length - 1");
            assertThat(visitor.count("[data-ends~='" + disc + "']") + whiskers).isEqualTo(8);
        }
        assertThat(visitor.find("#caption").getText()).contains("the 150 largest of 1210 communities", "whisker");
    }

    @Test
    void theCaptionNamesAWeightBound(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "", "--min-weight", 2);
        assertThat(visitor.text("#caption summary")).containsPattern("weig.* 2\\b");
    }

    @Test
    void longAndJapaneseNamesCanBeToldApart(Visitor visitor) throws IOException {
        visitor.open(LONG_NAMES, "");
        assertThat(visitor.texts(".name text")).hasSize(24).doesNotHaveDuplicates();
        assertNoneOverprint(visitor);
        visitor.click("#details a");
        visitor.click("#inside");
        assertThat(visitor.texts(".name text")).hasSize(8).doesNotHaveDuplicates();
        assertNoneOverprint(visitor);
    }

    @Test
    void namesAreReadableOnAPhoneAndAllComeWithZooming(Visitor visitor) throws IOException {
        visitor.openOnPhone(NOVEL, "");
        assertThat(visitor.texts(".name text")).contains("Valjean", "Fantine");
        assertThat(visitor.boxes(".name text")).allMatch(box -> box.getHeight() >= 10);
        assertNoneOverprint(visitor);
        visitor.find("#stage").sendKeys("+++++");
        assertThat(visitor.texts(".name text")).hasSize(77);
    }

    /** A text's box has blank space above and below its letters, so only its middle half counts. */
    private static void assertNoneOverprint(Visitor visitor) {
        List<Rectangle2D> letters = visitor.boxes(".name text").stream()
                .<Rectangle2D>map(box -> new Rectangle2D.Double(
                        box.getX() + 3, box.getY() + box.getHeight() / 4, box.getWidth() - 6, box.getHeight() / 2))
                .toList();
        assertThat(letters)
                .allMatch(box -> letters.stream().filter(box::intersects).count() == 1);
    }
}
