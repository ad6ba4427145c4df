package org.cliqueperc.cli.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.job.Job;

/** The picture of the chosen communities as a file of its own, under its title and caption. */
public final class SvgFile {
    private static final double LEAST_WIDTH = 720;

    /** The caption's font is smaller still if a sentence would not fit on its line. */
    private static final double LEAST_WIDTH_IN_FONT_SIZES = 68;

    private SvgFile() {}

    public static void write(Findings findings, Writer out, Job job) throws IOException {
        CommunitySet set = new CommunitySet(findings.graph(), findings.communities(), job);
        Picture picture = Picture.of(set, new NodeLabels(findings.names()), job);
        List<String> caption = new ArrayList<>(picture.caption(
                findings.best() != null
                        ? Picture.BEST_HEADING
                        : "k = " + findings.chosen().k()));
        if (!findings.edgeRule().isEmpty()) {
            caption.addAll(1, List.of(findings.edgeRule().split("(?<=\\.) ", -1)));
        }

        double width = Math.max(LEAST_WIDTH, picture.frame().width());
        double longest = Stream.concat(Stream.of(findings.title()), caption.stream())
                .mapToDouble(NodeLabels::width)
                .reduce(LEAST_WIDTH_IN_FONT_SIZES, Math::max);
        double fontSize = width / (longest + 2);
        double top = -1.4 * fontSize * (caption.size() + 2);
        double height = picture.frame().height() - top;
        SvgBuilder svg = Picture.root(top, width, height);
        svg.start("rect")
                .with("y", top)
                .with("width", width)
                .with("height", height)
                .with("fill", "#fff")
                .end();
        svg.start("g").at(fontSize, top).with("font-size", fontSize);
        svg.with("text-anchor", "start").with("fill", "#333").open();
        svg.start("text").with("y", 2 * fontSize).with("font-weight", "bold").text(findings.title());
        for (int line = 0; line < caption.size(); line++) {
            svg.start("text").with("y", (3.4 + 1.4 * line) * fontSize).text(caption.get(line));
        }
        out.write(svg.close("g").include(picture.content()).close("svg") + "\n");
    }
}
