package org.cliqueperc.cli.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.LevelTable;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;

/** One HTML file with every level's picture and members, and the script that browses them. It loads nothing else. */
public final class HtmlPage {
    private HtmlPage() {}

    public static void write(Findings findings, Writer out, Job job) throws IOException {
        List<Level> levels = new ArrayList<>(findings.levels());
        if (!levels.contains(findings.chosen())) {
            levels.add(findings.chosen());
        }
        Picture[] pictures = new Picture[levels.size()];
        // The lowest levels are the largest, so they go first.
        job.forEachDescending("drawing", levels.size(), () -> task -> {
            int index = levels.size() - 1 - task;
            pictures[index] = Picture.of(findings, levels.get(index), job);
        });

        out.write(resource("page.html")
                .replace("/* style */", resource("page.css"))
                .replace("TITLE", Text.markup(findings.title())));
        for (Picture picture : pictures) {
            out.write("<template>" + picture.asElement() + "</template>\n");
        }
        out.write("<script type=\"application/json\" id=\"data\">{\"chosen\":" + levels.indexOf(findings.chosen())
                + ",\"recommended\":" + findings.recommended() + ",\"headings\":" + strings(LevelTable.HEADINGS)
                + ",\"names\":" + strings(findings.names()) + ",\"levels\":[");
        for (int index = 0; index < levels.size(); index++) {
            Level level = levels.get(index);
            List<String> cells = index < findings.levels().size()
                    ? LevelTable.cells(findings, index)
                    : List.of(Integer.toString(level.k()), "0");
            out.write((index > 0 ? ",\n" : "\n") + "{\"k\":" + level.k() + ",\"cells\":" + strings(cells)
                    + ",\"caption\":" + Text.json(pictures[index].caption()) + ",\"communities\":[");
            for (int community = 0; community < level.count(); community++) {
                String members = Arrays.toString(level.communities().toArray(community));
                out.write((community > 0 ? "," : "") + members.replace(" ", ""));
            }
            out.write("]}");
        }
        out.write("]}</script>\n<script>\n" + resource("page.js") + "</script>\n");
    }

    private static String strings(List<String> texts) {
        return texts.stream().map(Text::json).collect(joining(",", "[", "]"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
