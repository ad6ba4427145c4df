package org.cliqueperc.cli.read.format;

import java.util.Iterator;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.InputText;
import org.cliqueperc.cli.read.unpack.ByteSource;
import org.jspecify.annotations.Nullable;

/** An unpacked file as the formats see it: as text or as a table, with what the user says about it. */
public final class GraphInput {
    private static final int START_LINES = 200;
    private static final int START_LINE_LENGTH = 2000;

    private final ByteSource source;
    private final InputText text;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final String start;
    private @Nullable Table table;

    public GraphInput(ByteSource source, InputText text, ReadOptions options, Consumer<String> notes) {
        this.source = source;
        this.text = text;
        this.options = options;
        this.notes = notes;
        this.start = startOf(text.head());
    }

    public InputText text() {
        return text;
    }

    public Table table() {
        if (table == null) {
            table = Table.of(text);
        }
        return table;
    }

    public ReadOptions options() {
        return options;
    }

    /** Tells the user which reading was taken where the file allows two. */
    public void note(String note) {
        notes.accept(note);
    }

    public boolean hasExtension(String extension) {
        return source.extension().equals(extension);
    }

    /** The first lines that are neither blank nor comments, each trimmed and cut short. */
    public String start() {
        return start;
    }

    /** Whether a pattern matches at the {@link #start}, in any letter case. */
    public boolean startsWith(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(start).lookingAt();
    }

    /** The local name of the root element, or nothing if this is not XML. */
    public String xmlRoot() {
        if (!start.startsWith("<") || !startsWith("<(\\?xml|!--|!DOCTYPE|graphml|gexf|graph\\s|html)")) {
            return "";
        }
        return Pattern.compile("<(?:\\w+:)?(\\w+)|<!--.*?-->", Pattern.DOTALL)
                .matcher(text.head())
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("?");
    }

    /** Its name, for the start of a message. */
    @Override
    public String toString() {
        return source.toString();
    }

    private static String startOf(String head) {
        StringJoiner start = new StringJoiner("\n");
        Iterator<String> lines = head.lines().iterator();
        for (int kept = 0; kept < START_LINES && lines.hasNext(); ) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("%") && !line.startsWith("//")) {
                start.add(line.substring(0, Math.min(line.length(), START_LINE_LENGTH)));
                kept++;
            }
        }
        return start.toString();
    }
}
