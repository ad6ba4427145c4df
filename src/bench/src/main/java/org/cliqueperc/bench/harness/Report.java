package org.cliqueperc.bench.harness;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Markdown, printed line by line as it is measured, and saved in a file for each suite. */
public final class Report {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final PrintStream out;
    private final Path folder;
    private final StringBuilder text = new StringBuilder();
    private @Nullable Path file;
    private String pendingHeader = "";

    Report(PrintStream out, Path folder) {
        this.out = out;
        this.folder = folder;
    }

    /** The preamble is printed once and saved with every suite. */
    public void begin(String suite, String preamble) {
        if (file == null) {
            out.println(preamble);
        }
        file = path(suite + ".md");
        text.setLength(0);
        text.append(preamble).append('\n');
    }

    /** A file in the output folder, which then exists. */
    public Path path(String name) {
        try {
            return Files.createDirectories(folder).resolve(name);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public void heading(String title) {
        note("### " + title);
    }

    public void note(String paragraph) {
        write("\n" + paragraph);
    }

    /** Starts a table, which is left out if it gets no row. */
    public void columns(String... names) {
        pendingHeader = "\n" + line(Stream.of(names)) + "\n|---|" + "--:|".repeat(names.length - 1) + "\n";
    }

    /** A cell that is a list stands for several. */
    public void row(Object... cells) {
        write(pendingHeader
                + line(Stream.of(cells)
                        .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
                        .map(Report::cell)));
        pendingHeader = "";
    }

    static String cell(Object value) {
        return value instanceof Integer || value instanceof Long
                ? count(((Number) value).longValue())
                : value.toString();
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String time(double seconds) {
        return seconds < 0.9995 ? rounded(1000 * seconds) + " ms" : rounded(seconds) + " s";
    }

    public static String ratio(double ratio) {
        return rounded(ratio) + "x";
    }

    public static String share(double share) {
        return String.format(Locale.ROOT, "%.3f", share);
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(THREE_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }

    private void write(String lines) {
        out.println(lines);
        text.append(lines).append('\n');
        try {
            Files.writeString(Objects.requireNonNull(file), text);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private BenchmarkException unwritable(IOException cause) {
        return new BenchmarkException("Cannot write to " + folder + ". Name another folder with --output.", cause);
    }
}
