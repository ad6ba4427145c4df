package org.cliqueperc.cli.draw;

import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.percolation.Level;

/** One level, drawn. The page finds its parts by the attributes {@code data-node} and {@code data-community}. */
public final class Picture {
    private static final int MOST_MEMBERS = 1500;
    private static final int MOST_SHARED_NODES = 200;
    private static final int MOST_COMMUNITIES = 250;
    private static final double LEAST_WIDTH = 720;

    private final Svg content;
    private final Box frame;
    private final String caption;

    Picture(Svg content, Box frame, String caption) {
        this.content = content;
        this.frame = frame;
        this.caption = caption;
    }

    /** Its nodes while they can be told apart, and otherwise its graph of communities. */
    public static Picture of(Findings findings, Level level, Job job) {
        int index = findings.levels().indexOf(level);
        boolean legible = index < 0 || isLegible(findings.statistics().get(index));
        try (Job scratch = job.scope()) {
            return legible
                    ? new NodeDrawing(findings, level, scratch).draw()
                    : new CommunityDrawing(findings, level, scratch).draw();
        }
    }

    private static boolean isLegible(LevelStatistics level) {
        return level.coveredNodes() <= MOST_MEMBERS
                && level.overlappingNodes() <= MOST_SHARED_NODES
                && level.communityCount() <= MOST_COMMUNITIES;
    }

    /** What is drawn, and what is not. */
    String caption() {
        return caption;
    }

    /** A file of its own, under its title and caption. */
    public String asDocument(String title) {
        double width = Math.max(LEAST_WIDTH, frame.width);
        double line = width / 70;
        String[] sentences = caption.split("(?<=\\.) ", -1);
        double heading = 1.4 * line * (sentences.length + 2);
        Svg svg = root(0, -heading, width, frame.height + heading)
                .shape("rect", "y", -heading, "width", width, "height", frame.height + heading, "fill", "#fff")
                .open("g", "font-size", line, "text-anchor", "start", "fill", "#333")
                .withText("text", title, "x", line, "y", 2 * line - heading, "font-weight", "bold");
        for (int i = 0; i < sentences.length; i++) {
            svg.withText("text", sentences[i], "x", line, "y", (3.4 + 1.4 * i) * line - heading);
        }
        return svg.close("g").include(content).close("svg") + "\n";
    }

    /** For a page. A small picture gets room round it, so that it is not blown up to fill the window. */
    String asElement() {
        double width = Math.max(LEAST_WIDTH, frame.width);
        return root((frame.width - width) / 2, 0, width, frame.height)
                .include(content)
                .close("svg")
                .toString();
    }

    private static Svg root(double left, double top, double width, double height) {
        return new Svg()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        Svg.point(left, top) + " " + Svg.point(width, height),
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "text-anchor",
                        "middle");
    }

    static String count(int count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
