package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.draw.ExampleGraph.LARGE;
import static org.cliqueperc.cli.draw.ExampleGraph.NOVEL;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The best communities and the diagram of the hierarchy. */
@InBrowser
class PageAcrossLevelsTest {
    @Test
    void underBestThePageOpensOnWhatTheCommandLineChose(Visitor visitor, @TempDir Path folder) throws IOException {
        Object[] options = {"--best", "--max-size", 9};
        List<String> expected = Files.readAllLines(NOVEL.draw(folder, ".csv", options)).stream()
                .map(row -> List.of(row.split(",", -1)).subList(0, 3))
                .filter(cells -> !cells.get(2).isEmpty())
                .map(cells -> String.join(",", cells))
                .toList();
        visitor.open(NOVEL, "", options);
        assertThat(visitor.text("#caption")).startsWith("Best across k");
        assertThat(Files.readAllLines(visitor.download("#save-csv", "graph-best.csv")))
                .hasSizeGreaterThan(10)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theBestAreAViewBesideTheSliderAndEachLeadsToItsLevel(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        visitor.click("#best");
        assertThat(visitor.address()).isEqualTo("#best");
        assertThat(visitor.count("#hierarchy .best")).isPositive().isEqualTo(visitor.count(".hull"));

        visitor.click(".badge[data-community='0']");
        List<String> members = visitor.texts("#members a");
        visitor.click("#details a");
        assertThat(visitor.address()).matches("#k=\\d+&community=\\d+");
        assertThat(visitor.texts("#members a")).isEqualTo(members);
        assertThat(visitor.count("#hierarchy .best .ring")).isOne();
    }

    @Test
    void theDiagramJoinsEachCommunityToItsParentAndAClickGoesThere(Visitor visitor) throws IOException {
        visitor.open(NOVEL, "");
        assertThat(visitor.count("#hierarchy .cell")).isEqualTo(27);
        assertThat(visitor.count("#hierarchy .band")).isEqualTo(27 - 4);

        String cell = "[data-goal='#k=5&community=4'] rect";
        Rectangle2D before = visitor.box(cell);
        visitor.click(cell);
        assertThat(visitor.text("h2")).isEqualTo("#4 has 6 members");
        assertThat(visitor.box(cell)).isEqualTo(before);
        Rectangle2D parent =
                visitor.box("[data-goal='" + visitor.find("#parent a").getDomAttribute("href") + "'] rect");
        assertThat(visitor.boxes(".band.lit"))
                .hasSize(2)
                .anyMatch(band -> band.intersects(parent) && band.intersects(before));
    }

    @Test
    void aLargeHierarchyShowsItsMainBranchesAndTheSelectedOne(Visitor visitor) throws IOException {
        visitor.open(LARGE, "#k=3");
        assertThat(visitor.text("#hierarchy summary")).contains("12 of 1211 branches");
        assertThat(visitor.count("[data-goal='#k=3&community=900']")).isZero();
        visitor.search("#900");
        assertThat(visitor.count("[data-goal='#k=3&community=900'] .ring")).isOne();
    }
}
