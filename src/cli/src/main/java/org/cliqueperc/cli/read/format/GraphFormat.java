package org.cliqueperc.cli.read.format;

import java.util.List;
import org.cliqueperc.cli.read.NetworkBuilder;

/**
 * A kind of graph file: its names, how to tell it, and how to read it. It keeps no state. The three ways to tell it are
 * tried in their order here, each on all formats before the next.
 */
public abstract class GraphFormat {
    private final String title;
    private final List<String> words;

    /**
     * @param title as it stands in a sentence
     * @param words the values of {@code --format}, of which the first is the one that is shown
     */
    protected GraphFormat(String title, String... words) {
        this.title = title;
        this.words = List.of(words);
    }

    public String title(GraphInput input) {
        return title;
    }

    public final List<String> words() {
        return words;
    }

    /** Whether the file starts as only this format does. */
    public boolean isAnnouncedBy(GraphInput input) {
        return false;
    }

    /** Whether its extension or a mark in it says so. An extension that plain edge lists get too, such as .net, does not. */
    public boolean isSuggestedBy(GraphInput input) {
        return false;
    }

    /** Whether its rows have a shape that an edge list would not have. */
    public boolean fitsRowsOf(GraphInput input) {
        return false;
    }

    /** Whether {@code --columns} and {@code --header} apply. */
    public boolean hasColumns() {
        return false;
    }

    /** What cannot be told for certain is an {@code InputException} or a note, never silent. */
    public abstract void read(GraphInput input, NetworkBuilder network);
}
