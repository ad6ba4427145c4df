package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.AWKWARD_NAMES;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.MARKUP;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@InBrowser
class PageSearchTest {
    @Test
    void accentsPunctuationAndOrderDoNotMatter(Visitor visitor) throws IOException {
        visitor.open(AWKWARD_NAMES, "");
        for (String query : List.of("Jon Snow", "snow, jon", "JONSNOW")) {
            visitor.search(query);
            assertThat(visitor.text("h2")).as(query).startsWith("Jon-Snow is in 1 community");
        }
        visitor.search("jose");
        assertThat(visitor.text("h2")).startsWith("José is in 2 communities");
        visitor.search("lukasz o'neil son");
        visitor.history().refresh();
        assertThat(visitor.text("h2")).startsWith("Łukasz O’Neil & Søn is in");
    }

    @Test
    void enterTakesTheWholeNameAmongSeveralMatches(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        visitor.search("GILLENORMAND");
        assertThat(visitor.unfaded(".name"))
                .containsExactlyInAnyOrder("Gillenormand", "LtGillenormand", "MlleGillenormand");
        visitor.press(Keys.ENTER);
        assertThat(visitor.address()).isEqualTo("#k=5&node=Gillenormand");
        visitor.press(Keys.ESCAPE);
        assertThat(visitor.text("h2")).isEqualTo("3 matches");
    }

    @Test
    void aResultComesIntoView(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        visitor.find("#stage").sendKeys("++++");
        assertThat(visitor.box("#stage").intersects(visitor.box(visitor.dot("Napoleon"))))
                .isFalse();
        for (String query : List.of("napoleon", "mme", "#2")) {
            visitor.search(query);
            assertThat(visitor.boxes("#stage .marked")).isNotEmpty().allMatch(visitor.box("#stage")::contains);
        }
    }

    @Test
    void thePageSaysWhatIsNotDrawnAndNothingFadesForIt(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        visitor.search("outsider");
        assertThat(visitor.texts("#notice")).containsExactly("outsider is not drawn: it is in no community at k = 3.");
        assertThat(visitor.unfaded(".disc")).hasSize(150);
        visitor.search("#900");
        assertThat(visitor.text("#notice")).startsWith("#900 is not drawn");
        assertThat(visitor.unfaded(".disc")).hasSize(150);
        visitor.search("g943");
        assertThat(visitor.text("#notice")).isEqualTo("g943 is not drawn. Its community is marked.");
        assertThat(visitor.unfaded(".disc")).containsExactly("0");
        visitor.search("#1");
        assertThat(visitor.texts("#notice")).isEmpty();
    }

    @Test
    void namesStayTextAndNothingIsLoaded(Visitor visitor) throws IOException {
        visitor.open(AWKWARD_NAMES, "");
        visitor.search("<img");
        assertThat(visitor.text("h2")).isEqualTo(MARKUP + " is in 2 communities at k = 5");
        visitor.click("#details a");
        visitor.click("#inside");
        assertThat(visitor.texts("#members a")).contains(MARKUP);
        assertThat(visitor.count("img")).isZero();
        assertThat(visitor.look("return document.title")).isEqualTo("Communities of graph.csv");
        assertThat(visitor.number("performance.getEntriesByType('resource').length"))
                .isZero();
    }
}
