package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The page in the Chromium or Chrome that the property {@code browser} names. */
@EnabledIfSystemProperty(named = "browser", matches = ".+")
class PageTest {
    @TempDir
    Path folder;

    @Test
    void slidesSearchesHoversAndZooms() throws Exception {
        String name = "</script><img src=x onerror=document.title='run'>";
        Path graph = Files.writeString(
                folder.resolve("graph.csv"),
                Files.readString(Path.of(Run.SAMPLE)).replace("Fantine", name));
        Path page = folder.resolve("page.html");
        assertThat(Run.of(graph, "-o", page).exitCode()).isZero();
        Files.writeString(
                page,
                "<script>" + IOUtils.resourceToString("/org/cliqueperc/cli/visit.js", UTF_8) + "</script>",
                APPEND);

        assertThat(observations(page))
                .containsExactly(
                        "opens: k = 5, 5 hulls, 77 nodes, 8 levels, ★ k = 5 is recommended",
                        "hover: Valjean: #0, #1, #3, #4; 4 hulls lit",
                        "leave: tip hidden true, dimmed false",
                        "click: #3 has 7 members; shared ones are bold; 7 nodes lit",
                        "search: 3 matches; 3 nodes lit",
                        "search: Marius is in 2 communities at k = 5",
                        "slide: k = 8, 2 hulls, Marius is in 1 community at k = 8",
                        "row: k = 3, slider at 0",
                        "markup: " + name + " is in 2 communities at k = 3; 0 images, Communities of graph.csv",
                        "zoom: 1.5, then 1.0",
                        "loaded: 0 resources");
    }

    private List<String> observations(Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("browser"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,900",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        // Chromium refuses to start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            List<String> lines = browser.inputReader(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("saw "))
                    .map(line ->
                            line.substring("saw ".length()).replace("&lt;", "<").replace("&gt;", ">"))
                    .toList();
            assertThat(browser.waitFor()).isZero();
            return lines;
        } finally {
            browser.destroy();
        }
    }
}
