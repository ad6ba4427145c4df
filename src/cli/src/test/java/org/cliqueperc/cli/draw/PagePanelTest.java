package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;
import static org.cliqueperc.cli.draw.ExampleGraph.numbered;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Selecting, and the lists of the panel. */
@InBrowser
class PagePanelTest {
    @Test
    void hoverAndClickSingleOut(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        assertThat(visitor.text("#caption")).startsWith("k = 5: 5 communities hold 41 of 77 nodes.");
        visitor.mouseOn(visitor.dot("Valjean")).perform();
        assertThat(visitor.texts("#tip")).containsExactly("Valjean: #0, #1, #3, #4");
        assertThat(visitor.unfaded(".hull")).containsExactly("0", "1", "3", "4");
        visitor.mouseOn("h1").perform();
        assertThat(visitor.texts("#tip")).isEmpty();
        assertThat(visitor.unfaded(".name")).hasSize(77);

        visitor.click(".badge[data-community='3']");
        assertThat(visitor.text("h2")).isEqualTo("#3 has 7 members");
        assertThat(visitor.unfaded(".name"))
                .hasSize(7)
                .containsExactlyInAnyOrderElementsOf(visitor.texts("#members a"));
    }

    @Test
    void listsAreWhole(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3&community=0");
        assertThat(visitor.texts("#members a")).containsExactlyInAnyOrderElementsOf(numbered("g%d", 944));
        visitor.press(Keys.ESCAPE);
        visitor.waitUntil(() -> visitor.count("#details li") == 1210);
        assertThat(visitor.text("#details li:last-child")).startsWith("#1209 (3)");
        visitor.search("_");
        assertThat(visitor.text("h2")).isEqualTo("3600 matches");
        visitor.waitUntil(() -> visitor.count("#details a") == 3600);
    }

    @Test
    void aVeryLongListGoesOnWhenAsked(Visitor visitor) throws IOException {
        visitor.open(ExampleGraph.STAR, "");
        assertThat(visitor.texts("#hierarchy, #best, #copy")).isEmpty();
        visitor.search("n");
        visitor.waitUntil(() -> visitor.count("#details button") == 1);
        assertThat(visitor.count("#details a")).isEqualTo(25_000);
        visitor.find("#details button").click();
        assertThat(visitor.count("#details a")).isEqualTo(26_000);
    }

    @Test
    void aDiscKeepsItsNeighboursLitAndListsThemAndItsRelatives(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        visitor.click(".disc[data-community='0'] circle");
        assertThat(visitor.unfaded(".disc")).containsExactly("0", "1");
        assertThat(visitor.text("#overlaps")).matches("#1 \\(117\\).* shares 1: g0");
        assertThat(visitor.texts("#children li")).hasSize(2).allMatch(child -> child.matches("#\\d+ \\(4\\).* g.*"));

        visitor.find("#children a").click();
        assertThat(visitor.text("#parent")).startsWith("Parent at k = 3: #0 (944)");
        visitor.click("#parent a");
        assertThat(visitor.address()).isEqualTo("#k=3&community=0");

        visitor.click("#fit");
        visitor.click(".disc[data-community='2'] circle");
        assertThat(visitor.unfaded(".disc")).containsExactly("1", "2", "3", "4", "5", "6", "7", "8", "9");
        assertThat(visitor.texts("#overlaps li")).hasSize(8).last().asString().endsWith("shares 1: hub");
    }

    @Test
    void escapeAndTheCrossLeaveASelection(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "#k=5&community=2");
        visitor.press(Keys.ESCAPE);
        assertThat(visitor.text("h2")).isEqualTo("5 communities at k = 5");
        assertThat(visitor.texts("#leave")).isEmpty();
        visitor.search("marius");
        visitor.click("#leave");
        assertThat(visitor.address()).isEqualTo("#k=5");
        assertThat(visitor.find("#search").getDomProperty("value")).isEmpty();
        assertThat(visitor.unfaded(".name")).hasSize(77);
    }

    @Test
    void aNewListStartsAtItsTop(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3&community=0");
        visitor.click(".jump");
        assertThat(visitor.box("#panel").contains(visitor.box("#overlaps li"))).isTrue();
        assertThat(visitor.number("details.scrollTop")).isPositive();
        visitor.click("#leave");
        assertThat(visitor.number("details.scrollTop")).isZero();
    }
}
