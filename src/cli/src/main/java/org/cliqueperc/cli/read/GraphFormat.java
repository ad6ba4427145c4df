package org.cliqueperc.cli.read;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that can be read. */
public enum GraphFormat {
    EDGES("an edge list", "edges edgelist csv tsv ncol"),
    MATRIX("an adjacency matrix", "matrix"),
    ADJACENCY_LIST("an adjacency list", "adjlist adj"),
    SIF("SIF", "sif"),
    GRAPHML("GraphML", "graphml"),
    GEXF("GEXF", "gexf"),
    GML("GML", "gml"),
    PAJEK("Pajek", "pajek net paj"),
    MATRIX_MARKET("Matrix Market", "mtx matrixmarket"),
    DIMACS("DIMACS", "dimacs clq col"),
    METIS("METIS", "metis");

    private final String title;
    private final String words;

    GraphFormat(String title, String words) {
        this.title = title;
        this.words = words;
    }

    /** By the value of {@code --format}, or by a file's extension. */
    public static Optional<GraphFormat> named(String word) {
        String plain = word.toLowerCase(Locale.ROOT).replace("-", "");
        return Arrays.stream(values())
                .filter(format -> format.words().contains(plain))
                .findFirst();
    }

    /** One value of {@code --format} for each. */
    public static String choices() {
        return Arrays.stream(values()).map(format -> format.words().get(0)).collect(joining(", "));
    }

    String title() {
        return title;
    }

    private List<String> words() {
        return List.of(words.split(" ", -1));
    }
}
