package org.cliqueperc.bench.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The command line.
 *
 * @param graphs empty for all in the folder
 * @param ks the sample on which algorithms are compared
 * @param cap seconds
 * @param baseline an outside program to time beside every k
 * @param earlier the plugin jar of another release
 * @param events timed contacts
 */
public record BenchmarkOptions(
        Path folder,
        List<String> suites,
        List<String> graphs,
        List<Integer> ks,
        int repeats,
        double cap,
        Path output,
        @Nullable String baseline,
        @Nullable Path earlier,
        @Nullable Path events) {
    public static final String USAGE = "Usage: FOLDER [SUITE ...] [--graphs NAME,NAME] [--k 3,6,12] [--repeats 3] "
            + "[--cap SECONDS] [--output FOLDER] [--baseline PROGRAM] [--earlier JAR] [--events FILE]";

    public static BenchmarkOptions parse(List<String> arguments) {
        List<String> words = new ArrayList<>();
        List<String> graphs = List.of();
        List<Integer> ks = List.of(3, 6, 12);
        int repeats = 3;
        int cap = 30;
        Path output = Path.of("target", "benchmark");
        String baseline = null;
        Path earlier = null;
        Path events = null;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            switch (word) {
                case "--graphs" -> graphs = List.of(value(word, rest).split(",", -1));
                case "--k" ->
                    ks = Stream.of(value(word, rest).split(",", -1))
                            .map(k -> atLeast(2, word, k))
                            .toList();
                case "--repeats" -> repeats = atLeast(1, word, value(word, rest));
                case "--cap" -> cap = atLeast(1, word, value(word, rest));
                case "--output" -> output = Path.of(value(word, rest));
                case "--baseline" -> baseline = value(word, rest);
                case "--earlier" -> earlier = Path.of(value(word, rest));
                case "--events" -> events = Path.of(value(word, rest));
                default -> {
                    if (word.startsWith("-")) {
                        throw new BenchmarkException("No option " + word + ". " + USAGE);
                    }
                    words.add(word);
                }
            }
        }
        if (words.isEmpty()) {
            throw new BenchmarkException("Name a folder of edge lists. " + USAGE);
        }
        return new BenchmarkOptions(
                Path.of(words.get(0)),
                words.subList(1, words.size()),
                graphs,
                ks,
                repeats,
                cap,
                output,
                baseline,
                earlier,
                events);
    }

    /** For tables of many cases, most of which are quick. */
    public double shortCap() {
        return cap / 10;
    }

    /** For series of slow cases. */
    public double mediumCap() {
        return cap / 3;
    }

    private static String value(String option, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new BenchmarkException(option + " needs a value. " + USAGE);
        }
        return rest.next();
    }

    private static int atLeast(int least, String option, String text) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new BenchmarkException(option + " takes whole numbers from " + least + ", not '" + text + "'.");
        }
        return Integer.parseInt(text);
    }
}
