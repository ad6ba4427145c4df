package org.cliqueperc.cli.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.job.Job;

/** One HTML file with every level's picture and members, and the script that browses them. It loads nothing else. */
public final class HtmlPage {
    /** They share one scope and declare their types in JSDoc. Each uses only those before it; the last starts the page. */
    private static final List<String> SCRIPTS = List.of(
            "basics",
            "elements",
            "data",
            "address",
            "search",
            "seating",
            "pictures",
            "inside",
            "downloads",
            "export-picture",
            "export-list",
            "scene",
            "room",
            "labels",
            "viewport",
            "gestures",
            "highlight",
            "notice",
            "tip",
            "stage",
            "lists",
            "panel-content",
            "panel",
            "levels",
            "branches",
            "branch-diagram",
            "hierarchy",
            "main");

    private HtmlPage() {}

    public static void write(Findings findings, Writer out, Job job) throws IOException {
        PageData data = new PageData(findings, job);
        out.write(resource("page.html")
                .replace("/* style */", resource("page.css"))
                .replace("TITLE", Text.markup(findings.title())));
        for (String picture : data.pictures()) {
            out.append("<template>").append(picture).append("</template>\n");
        }
        out.append("<script type=\"application/json\" id=\"data\">")
                .append(data.json())
                .append("</script>\n");
        out.write("<script>\n'use strict';\n");
        for (String script : SCRIPTS) {
            out.append('\n').append(resource("script/" + script + ".js"));
        }
        out.write("</script>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
