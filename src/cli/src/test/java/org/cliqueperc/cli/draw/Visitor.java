package org.cliqueperc.cli.draw;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Platform;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** Uses a page with a real mouse, keyboard and fingers. Its scripts only look, and know nothing of the page's own. */
final class Visitor {
    private static final Keys COMMAND = Platform.getCurrent().is(Platform.MAC) ? Keys.COMMAND : Keys.CONTROL;
    private static final int STEPS_OF_A_SWIPE = 4;

    private final Browser browser;

    Visitor(Browser browser) {
        this.browser = browser;
    }

    void open(ExampleGraph graph, String address, Object... options) throws IOException {
        browser.resize(1366, 820, false);
        load(graph, address, options);
    }

    void openOnPhone(ExampleGraph graph, String address) throws IOException {
        browser.resize(390, 760, true);
        load(graph, address);
    }

    void resize(int width, int height) {
        browser.resize(width, height, false);
    }

    private void load(ExampleGraph graph, String address, Object... options) throws IOException {
        browser.driver.resetInputState();
        browser.driver.get("about:blank");
        browser.driver.get(graph.draw(browser.folder, ".html", options).toUri() + address);
        look("window.errors = []; onerror = message => void errors.push(message);"
                + "onunhandledrejection = event => errors.push(String(event.reason)); return true");
    }

    List<String> errors() {
        return strings(look("return window.errors ?? []"));
    }

    WebDriver.Navigation history() {
        return browser.driver.navigate();
    }

    String address() {
        return (String) look("return location.hash");
    }

    Object look(String script, Object... arguments) {
        return requireNonNull(browser.driver.executeScript(script, arguments), script);
    }

    double number(String expression) {
        return ((Number) look("return " + expression)).doubleValue();
    }

    WebElement find(String selector) {
        return browser.driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return (String) look("return document.querySelector(arguments[0]).textContent", selector);
    }

    /** Of all that match and are displayed. */
    List<String> texts(String selector) {
        return strings(look(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.getBoundingClientRect().width > 0)"
                        + ".map(e => e.textContent)",
                selector));
    }

    int count(String selector) {
        return ((Number) look("return document.querySelectorAll(arguments[0]).length", selector)).intValue();
    }

    /** The ids of the discs, or the names of the nodes, that have not faded. */
    List<String> unfaded(String selector) {
        return strings(look(
                "return [...document.querySelectorAll(arguments[0])].filter(e => getComputedStyle(e).opacity == 1)"
                        + ".map(e => e.dataset.community ?? e.textContent.trim())",
                selector));
    }

    /** A selector for the dot of the node that has this label. */
    String dot(String label) {
        return ".dot[data-node='"
                + look(
                        "return [...document.querySelectorAll('.name text')].find(e => e.textContent === arguments[0])"
                                + ".parentNode.dataset.node",
                        label)
                + "'] circle";
    }

    Rectangle2D box(String selector) {
        return boxes(selector).get(0);
    }

    /** Of all that match and are displayed. */
    List<Rectangle2D> boxes(String selector) {
        List<?> boxes = (List<?>) look(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.getBoundingClientRect())"
                        + ".filter(box => box.width > 0).map(box => [box.x, box.y, box.width, box.height])",
                selector);
        return boxes.stream()
                .map(box -> ((List<?>) box)
                        .stream()
                                .mapToDouble(value -> ((Number) value).doubleValue())
                                .toArray())
                .<Rectangle2D>map(box -> new Rectangle2D.Double(box[0], box[1], box[2], box[3]))
                .toList();
    }

    /** The pixels that a unit of the picture has. */
    double scale() {
        return number("document.querySelector('#stage svg').getScreenCTM().a");
    }

    Actions actions() {
        return new Actions(browser.driver, Duration.ZERO);
    }

    /** Goes to its centre, so that whatever lies on top there gets the events. */
    Actions mouseOn(String selector) {
        Rectangle2D box = box(selector);
        return actions().moveToLocation((int) box.getCenterX(), (int) box.getCenterY());
    }

    void click(String selector) {
        mouseOn(selector).click().perform();
    }

    void press(CharSequence... keys) {
        actions().sendKeys(keys).perform();
    }

    void pressWithCommand(String key) {
        actions().keyDown(COMMAND).sendKeys(key).keyUp(COMMAND).perform();
    }

    void search(String query) {
        click("#search");
        pressWithCommand("a");
        press(query);
    }

    void tap(String selector) {
        Rectangle2D box = box(selector);
        touch(swipe("first", box.getCenterX(), box.getCenterX(), box.getCenterY()));
    }

    /** A finger that goes across the screen at one height. */
    static Sequence swipe(String name, double fromX, double toX, double y) {
        PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, name);
        Sequence swipe = new Sequence(finger, 0);
        for (int step = 0; step <= STEPS_OF_A_SWIPE; step++) {
            int x = (int) (fromX + (toX - fromX) * step / STEPS_OF_A_SWIPE);
            swipe.addAction(finger.createPointerMove(Duration.ZERO, PointerInput.Origin.viewport(), x, (int) y));
            if (step == 0) {
                swipe.addAction(finger.createPointerDown(0));
            }
        }
        return swipe.addAction(finger.createPointerUp(0));
    }

    void touch(Sequence... fingers) {
        browser.driver.perform(List.of(fingers));
    }

    /** Pastes into a field that it adds to the page, as into another program. */
    String paste() {
        WebElement field = (WebElement) look("const field = document.createElement('textarea');"
                + "field.style = 'position: fixed; z-index: 9'; return document.body.appendChild(field)");
        field.click();
        pressWithCommand("v");
        return (String) look("arguments[0].remove(); return arguments[0].value", field);
    }

    /** Clicks, and waits for the file that comes of it. */
    Path download(String selector, String fileName) throws IOException {
        Path file = browser.downloads.resolve(fileName);
        Files.deleteIfExists(file);
        click(selector);
        waitUntil(() -> file.toFile().length() > 0);
        return file;
    }

    void waitUntil(BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(20);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for the page").isBefore(deadline);
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
    }

    private static List<String> strings(Object list) {
        return ((List<?>) list).stream().map(String::valueOf).toList();
    }
}
