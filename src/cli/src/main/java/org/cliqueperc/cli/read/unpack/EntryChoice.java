package org.cliqueperc.cli.read.unpack;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;

/** Chooses the entry of a container that holds the graph, by its name, and asks where several are as likely. */
final class EntryChoice {
    private static final int NAMES_SHOWN = 10;

    /** What operating systems and publishers put beside the data. */
    private static final Pattern BESIDE_THE_DATA = Pattern.compile(
            "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e|copying|citation)[^/]*|[^/]*\\.(md|html?|pdf|png|jpe?g|bib))");

    /** The likeliest names come first. KONECT calls its edges out.NAME. */
    private static final List<Pattern> LIKELY = List.of(
            Pattern.compile("(?i).*\\.(graphml|gexf|gml|xgmml|net|paj|mtx|sif|dl|dot|gv|cyjs|cx2?|clq|col|graph|metis"
                    + "|edges|edgelist|adjlist|ncol)(\\.(gz|bz2|xz))?|(.*/)?out\\.[^/]*"),
            Pattern.compile("(?i)(.*/)?[^/]*(edge|link|relation|connection|adjacency|matrix)[^/]*"),
            Pattern.compile("(?i)(?!(.*/)?[^/]*(node|vertices|attribute)[^/]*$).*"));

    private EntryChoice() {}

    static String among(Container container, @Nullable String wanted, Consumer<String> notes) {
        List<String> all = container.entryNames();
        if (wanted != null) {
            return named(wanted, all, container);
        }
        List<String> data =
                all.stream().filter(BESIDE_THE_DATA.asMatchPredicate().negate()).toList();
        if (data.isEmpty()) {
            throw new InputException(container + " holds no data. Check that it is the file with the edges.");
        }
        List<String> likeliest = LIKELY.stream()
                .map(pattern -> data.stream().filter(pattern.asMatchPredicate()).toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(data);
        if (likeliest.size() > 1 && !container.favoursFirst()) {
            throw new InputException(container + " holds several files that could be the graph: " + listed(likeliest)
                    + ". Choose one with --entry.");
        }
        String chosen = likeliest.get(0);
        if (data.size() > 1) {
            notes.accept(
                    container + " holds " + listed(data) + ". Only '" + chosen + "' is read; --entry chooses another.");
        }
        return chosen;
    }

    /** The folders may be left out of a name as long as that leaves no doubt. */
    private static String named(String wanted, List<String> all, Container container) {
        List<String> matching = all.contains(wanted)
                ? List.of(wanted)
                : all.stream().filter(name -> name.endsWith("/" + wanted)).toList();
        if (matching.size() != 1) {
            throw new InputException(container + (matching.isEmpty() ? " holds no '" : " holds more than one '")
                    + wanted + "'. Give --entry one of " + listed(matching.isEmpty() ? all : matching) + ".");
        }
        return matching.get(0);
    }

    private static String listed(List<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(name -> "'" + name + "'").collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
