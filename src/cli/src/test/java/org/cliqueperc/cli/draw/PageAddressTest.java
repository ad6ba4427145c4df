package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Choosing a view, and finding it again. */
@InBrowser
class PageAddressTest {
    @Test
    void theAddressHoldsTheViewThroughReloadBackAndForward(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        visitor.click("tbody tr:nth-child(5)");
        visitor.click(".badge[data-community='2']");
        assertThat(visitor.address()).isEqualTo("#k=7&community=2");

        visitor.history().refresh();
        assertShows(visitor, 7, "#2 has 8 members");
        visitor.history().back();
        assertShows(visitor, 7, "5 communities at k = 7");
        visitor.history().back();
        assertShows(visitor, 5, "5 communities at k = 5");
        visitor.history().forward();
        assertShows(visitor, 7, "5 communities at k = 7");
    }

    @Test
    void aDragOfTheSliderAndATypedNameAreOneStepEach(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        visitor.search("mariu" + Keys.BACK_SPACE + Keys.BACK_SPACE + Keys.BACK_SPACE + "rius");
        assertThat(visitor.address()).isEqualTo("#k=5&node=Marius");
        int step = (int) visitor.box("#slider").getWidth() / 7;
        visitor.mouseOn("#slider")
                .clickAndHold()
                .moveByOffset(step, 0)
                .moveByOffset(3 * step, 0)
                .release()
                .perform();
        assertShows(visitor, 10, "Marius is in 1 community at k = 10");
        visitor.history().back();
        assertShows(visitor, 5, "Marius is in 2 communities at k = 5");
        visitor.history().back();
        assertThat(visitor.address()).isEmpty();
    }

    @Test
    void whatAnAddressNamesInVainIsLeftOut(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "#k=99&community=2");
        assertShows(visitor, 5, "5 communities at k = 5");
        visitor.open(NOVEL, "#k=8&community=99&inside&node=%E0nobody");
        assertShows(visitor, 8, "2 communities at k = 8");
    }

    @Test
    void aLevelWithoutCommunitiesSaysSo(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "", "-k", 11);
        assertShows(visitor, 11, "0 communities at k = 11");
        visitor.click("tbody tr");
        assertShows(visitor, 3, "4 communities at k = 3");
    }

    @Test
    void theTableStaysStillUnderADoubleClick(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "", "-k", 2);
        visitor.resize(1366, 600);
        assertThat(visitor.number("table.scrollHeight - table.clientHeight")).isGreaterThan(30);
        Rectangle2D row = visitor.box("tbody tr:nth-child(6)");
        visitor.mouseOn("tbody tr:nth-child(6)").doubleClick().perform();
        assertThat(visitor.box("tbody tr:nth-child(6)")).isEqualTo(row);
        assertThat(visitor.address()).isEqualTo("#k=7");
    }

    private static void assertShows(Visitor visitor, int k, String heading) {
        visitor.waitUntil(() -> visitor.text("h2").equals(heading));
        assertThat(visitor.text("#k")).isEqualTo("k = " + k);
        assertThat(visitor.text("#caption")).startsWith("k = " + k + ":");
        assertThat(visitor.text("tr.current td")).isEqualTo(Integer.toString(k));
        assertThat(visitor.number("slider.valueAsNumber"))
                .isEqualTo(visitor.number("document.querySelector('tr.current').sectionRowIndex"));
    }
}
