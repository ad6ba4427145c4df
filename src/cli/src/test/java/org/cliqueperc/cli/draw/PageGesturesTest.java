package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Moving the picture with fingers, a wheel and keys. */
@InBrowser
class PageGesturesTest {
    @Test
    void aPinchZoomsRoundTheFingers(Visitor visitor) throws IOException {
        visitor.openOnPhone(NOVEL, "");
        double scale = visitor.scale();
        Rectangle2D before = visitor.box(visitor.dot("Valjean"));
        double x = before.getCenterX();
        double y = before.getCenterY();
        visitor.touch(Visitor.swipe("first", x - 40, x - 80, y), Visitor.swipe("second", x + 40, x + 80, y));

        visitor.waitUntil(() -> visitor.scale() > 1.9 * scale);
        assertThat(visitor.scale()).isCloseTo(2 * scale, within(0.05 * scale));
        Rectangle2D after = visitor.box(visitor.dot("Valjean"));
        assertThat(Math.hypot(after.getCenterX() - x, after.getCenterY() - y)).isLessThan(5);
        assertThat(visitor.address()).isEmpty();
    }

    @Test
    void theAnswerToATapIsOnTheScreen(Visitor visitor) throws IOException {
        visitor.openOnPhone(NOVEL, "");
        visitor.tap("#panes [value=table]");
        visitor.waitUntil(() -> visitor.find("#table").isDisplayed());
        visitor.tap(".badge[data-community='3']");
        visitor.waitUntil(() -> visitor.find("h2").getText().equals("#3 has 7 members"));
        Rectangle2D screen = new Rectangle2D.Double(0, 0, visitor.number("innerWidth"), visitor.number("innerHeight"));
        assertThat(List.of("h2", "#members a", "#stage", "#slider", "#save-png"))
                .allMatch(selector -> screen.contains(visitor.box(selector)));
    }

    @Test
    void theWheelZoomsInProportionAndWithinBounds(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        double fitted = visitor.scale();
        scroll(visitor, 20, -4);
        visitor.waitUntil(() -> visitor.scale() > 1.14 * fitted);
        assertThat(visitor.scale() / fitted).isCloseTo(Math.pow(2, 80.0 / 400), within(0.02));
        scroll(visitor, 12, -500);
        visitor.waitUntil(() -> visitor.scale() > 3.9);
        assertThat(visitor.scale()).isCloseTo(4, within(0.01));
        scroll(visitor, 12, 500);
        visitor.waitUntil(() -> visitor.scale() < 0.8 * fitted);
        assertThat(visitor.scale() / fitted).isCloseTo(0.75, within(0.01));
    }

    private static void scroll(Visitor visitor, int times, int pixels) {
        Actions actions = visitor.actions();
        for (int time = 0; time < times; time++) {
            actions.scrollFromOrigin(ScrollOrigin.fromViewport(900, 350), 0, pixels);
        }
        actions.perform();
    }

    @Test
    void aDragMovesThePictureAndSelectsNothing(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        String dot = visitor.dot("Valjean");
        double x = visitor.box(dot).getX();
        visitor.mouseOn(dot)
                .clickAndHold()
                .moveByOffset(30, 0)
                .moveByOffset(30, 0)
                .release()
                .perform();
        assertThat(visitor.box(dot).getX()).isCloseTo(x + 60, within(1.0));
        assertThat(visitor.address()).isEmpty();
    }

    @Test
    void theKeyboardSoonReachesZoomAndMovesThePicture(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        int tabs = 0;
        for (; tabs < 10 && !visitor.look("return document.activeElement.id").equals("zoom-in"); tabs++) {
            visitor.press(Keys.TAB);
        }
        assertThat(tabs).isLessThan(8);
        double fitted = visitor.scale();
        visitor.press(Keys.ENTER, "+");
        assertThat(visitor.scale() / fitted).isCloseTo(1.5 * 1.5, within(0.01));

        Rectangle2D before = visitor.box(".disc circle");
        visitor.press(Keys.ARROW_RIGHT, Keys.ARROW_UP);
        assertThat(visitor.box(".disc circle").getX()).isCloseTo(before.getX() - 60, within(1.0));
        assertThat(visitor.box(".disc circle").getY()).isCloseTo(before.getY() + 60, within(1.0));
        visitor.press("0");
        assertThat(visitor.scale()).isCloseTo(fitted, within(0.001));
    }
}
