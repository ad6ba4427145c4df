package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.Run;

/** The graphs that the tests draw. */
enum ExampleGraph {
    /** Les Misérables. */
    NOVEL,

    /** The same, with names that are hard to search for or to keep as text. */
    AWKWARD_NAMES,

    /** Three cliques of 8, whose names are Japanese, differ only at their ends, and differ only in their middles. */
    LONG_NAMES,

    /** A star of n0 to n25999 round "hub", which has no community. */
    STAR,

    /** Cliques of 60 and 40 that share 5 nodes. */
    DENSE,

    /**
     * At k = 3, too many nodes to draw. #0 is a strip of triangles g0 to g943, with the 4-cliques g0 to g3 and g500 to
     * g503. #1 is a strip of 117 that shares g0. #2 to #9 are 4-cliques that each share one node with #1 and the node
     * "hub" with each other. Then come 1,200 separate triangles. The node "outsider" is in none.
     */
    LARGE;

    static final String MARKUP = "</script><img src=x onerror=document.title='run'>";

    /** Runs the command line, whose output has this extension. */
    Path draw(Path folder, String extension, Object... options) throws IOException {
        Path output = folder.resolve(this + "-" + List.of(options).hashCode() + extension);
        if (!Files.exists(output)) {
            List<Object> arguments = new ArrayList<>(List.of(options));
            arguments.addAll(List.of(Files.writeString(folder.resolve("graph.csv"), edges()), "-o", output));
            Run run = Run.of(arguments.toArray());
            assertThat(run.exitCode()).as(run.err()).isZero();
        }
        return output;
    }

    private String edges() throws IOException {
        return switch (this) {
            case NOVEL -> Files.readString(Path.of(Run.SAMPLE));
            case AWKWARD_NAMES ->
                NOVEL.edges()
                        .replace("Fantine", MARKUP)
                        .replace("Javert", "Jon-Snow")
                        .replace("Cosette", "José")
                        .replace("Eponine", "Łukasz O’Neil & Søn")
                        .replace("Judge", "=1+1")
                        .replace("Brevet", "\"Brevet, 2nd\"");
            case LONG_NAMES ->
                "source,target\n"
                        + clique(numbered("東京大学大学院情報理工学系研究科第%d研究室", 8))
                        + clique(numbered("Department of Molecular Biology and Genetics unit %d", 8))
                        + clique(numbered("urn:catalogue:of:the:library:shelf:%d:with:a:long:common:ending", 8));
            case STAR -> "source,target\n" + String.join("\n", numbered("hub,n%d", 26_000));
            case DENSE ->
                "source,target\n" + clique(numbered("n%d", 60))
                        + clique(numbered("n%d", 95).subList(55, 95));
            case LARGE -> large();
        };
    }

    private static String large() {
        StringBuilder edges = new StringBuilder("source,target\ng0,g3\ng500,g503\ng9,outsider\n");
        edges.append(strip(numbered("g%d", 944)));
        List<String> middling = new ArrayList<>(numbered("m%d", 116));
        middling.add("g0");
        edges.append(strip(middling));
        for (int i = 0; i < 8; i++) {
            edges.append(clique(List.of("hub", "m" + 10 * i, "a" + i, "b" + i)));
        }
        for (int i = 0; i < 1200; i++) {
            edges.append(clique(numbered("t" + i + "_%d", 3)));
        }
        return edges.toString();
    }

    static List<String> numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .toList();
    }

    private static String strip(List<String> names) {
        return linked(names, 2);
    }

    static String clique(List<String> names) {
        return linked(names, names.size());
    }

    private static String linked(List<String> names, int reach) {
        StringBuilder edges = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            for (int j = Math.max(0, i - reach); j < i; j++) {
                edges.append(names.get(j)).append(',').append(names.get(i)).append('\n');
            }
        }
        return edges.toString();
    }
}
