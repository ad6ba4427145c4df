package org.cliqueperc.cli.read.table;

import static org.cliqueperc.cli.read.Columns.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** What the words of a row would mean if it were the header of an edge list. */
public final class Header {
    /** How surely two names mean the ends of an edge, surest first. */
    public enum Naming {
        /** Source and target. */
        CERTAIN,
        /** From and to, or start and end, which may also be times. */
        RANGE,
        /** Person1 and person2, or ego and alter, which may also be the names of two nodes. */
        PAIR
    }

    public record NamedEnds(Columns columns, Naming naming) {}

    private static final String SUFFIX = "(node)?(id|name)?";
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern FIRST_OF_PAIR = Pattern.compile("(\\p{L}+?)(1|a)(" + SUFFIX + ")");
    private static final Pattern KIND_OF_NODE = Pattern.compile("node|id|name|vertex|v|x|var|item|itemid|person|user|"
            + "userid|actor|author|character|player|hero|word|term|country|city|protein|gene|interactor|symbol");
    private static final String KIND_OF_GROUP = "member|director|student|customer|woman|group|event|club|board|company|"
            + "team|course|movie|film|paper|article|document|product|project|tag|topic|organi[sz]ation|pathway";
    private static final Map<String, String> OTHER_PAIRS = Map.of("u", "v", "ego", "alter", "subject", "object");
    private static final Pattern ROW_NUMBER = Pattern.compile("|id|edgeid|index|row|rowid|no|nr|x|1|unnamed0");

    /** The first of these that a header has is its weight. */
    private static final List<String> WEIGHTS =
            List.of("weights?", "combinedscore", "value|score|count|strength", "sign|freq|frequency");

    private final Row row;
    private final List<String> words;

    public Header(Row row) {
        this.row = row;
        this.words = row.cells().stream()
                .map(cell -> PUNCTUATION.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT))
                .toList();
    }

    public Row row() {
        return row;
    }

    /** The pairs of columns that it names as ends, surest first, given the rows below it. */
    public List<NamedEnds> candidates(List<Row> below) {
        List<NamedEnds> candidates = new ArrayList<>();
        add(candidates, "(source|src)" + SUFFIX, "(target|dst|dest|destination)" + SUFFIX, Naming.CERTAIN);
        add(candidates, "(from|start)(node|id|name|nodeid)", "(to|end)(node|id|name|nodeid)", Naming.CERTAIN);
        add(candidates, "from", "to", Naming.RANGE);
        add(candidates, "start", "end", Naming.RANGE);
        if (candidates.isEmpty()) {
            add(candidates, "(source|src|from|start)" + SUFFIX, "(target|dst|to|end)" + SUFFIX, Naming.RANGE);
        }
        if (row.cells().stream().noneMatch(Numbers::isNumber)) {
            IntStream.range(0, words.size()).forEach(column -> addPair(candidates, column, below));
        }
        if (candidates.isEmpty()) {
            CypherColumns.ends(row, below)
                    .ifPresent(ends -> candidates.add(new NamedEnds(ends.withWeight(weight()), Naming.PAIR)));
        }
        return candidates;
    }

    public int weight() {
        return WEIGHTS.stream()
                .mapToInt(this::find)
                .filter(column -> column != NONE)
                .findFirst()
                .orElse(NONE);
    }

    /** Whether the first column is titled like the row numbers of R, pandas or a database. */
    public boolean startsWithRowNumber() {
        return words.size() > 2
                && !Numbers.isNumber(row.cell(0))
                && ROW_NUMBER.matcher(words.get(0)).matches();
    }

    /** Whether it starts with two kinds of thing, as "person,event" does above two-mode data. */
    public boolean namesTwoKinds() {
        Pattern kind = Pattern.compile("(" + KIND_OF_NODE.pattern() + "|" + KIND_OF_GROUP + ")s?" + SUFFIX);
        return words.size() > 1 && words.subList(0, 2).stream().allMatch(kind.asMatchPredicate());
    }

    /** Gephi exports its nodes beside its edges. */
    public boolean isOfNodes() {
        return words.size() > 1 && words.get(0).equals("id") && words.get(1).equals("label");
    }

    private void add(List<NamedEnds> candidates, String source, String target, Naming naming) {
        if (find(source) != NONE && find(target) != NONE) {
            candidates.add(new NamedEnds(new Columns(find(source), find(target), weight()), naming));
        }
    }

    private void addPair(List<NamedEnds> candidates, int column, List<Row> below) {
        Matcher first = FIRST_OF_PAIR.matcher(words.get(column));
        boolean numbered = first.matches();
        String stem = numbered ? first.group(1) : words.get(column);
        int second = words.indexOf(
                numbered
                        ? stem + (first.group(2).equals("1") ? "2" : "b") + first.group(3)
                        : OTHER_PAIRS.getOrDefault(stem, "-"));
        // Two genes such as MYO1 and MYO2 make a row of data, unless more of it reads like a header.
        boolean likely = !numbered || KIND_OF_NODE.matcher(stem).matches() || weight() != NONE || words.size() > 3;
        if (second == NONE || !likely) {
            return;
        }
        Columns columns = new Columns(column, second, weight());
        List<String> names = row.endsAt(columns);
        if (below.stream()
                .filter(other -> !other.cells().equals(row.cells()))
                .flatMap(other -> other.endsAt(columns).stream())
                .noneMatch(node -> names.contains(node) || (numbered && isLike(node, names.get(0))))) {
            candidates.add(new NamedEnds(columns, Naming.PAIR));
        }
    }

    /** Node7 is like node1. */
    private static boolean isLike(String node, String name) {
        int stem = name.length() - 1;
        return name.endsWith("1") && node.regionMatches(0, name, 0, stem) && Numbers.isCount(node.substring(stem));
    }

    private int find(String name) {
        Pattern pattern = Pattern.compile(name);
        return IntStream.range(0, words.size())
                .filter(column -> pattern.matcher(words.get(column)).matches())
                .findFirst()
                .orElse(NONE);
    }
}
