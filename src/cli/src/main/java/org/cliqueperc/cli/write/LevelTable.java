package org.cliqueperc.cli.write;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cliqueperc.measure.LevelStatistics;

/** A row of statistics for each k, as the terminal and the page show it. */
public final class LevelTable {
    public static final List<String> HEADINGS =
            List.of("k", "communities", "covered", "shared", "largest", "ratio", "modularity");

    private static final int NARROWEST_COLUMN = 3;

    private LevelTable() {}

    public static List<String> cells(Findings findings, int index) {
        LevelStatistics level = findings.statistics().get(index);
        return List.of(
                Integer.toString(findings.levels().get(index).k()),
                Integer.toString(level.communityCount()),
                Integer.toString(level.coveredNodes()),
                Integer.toString(level.overlappingNodes()),
                Integer.toString(level.largestSize()),
                level.sizeRatio() == null ? "-" : String.format(Locale.ROOT, "%.2f", level.sizeRatio()),
                String.format(Locale.ROOT, "%.3f", level.modularity()).replace("-0.000", "0.000"));
    }

    public static void print(Findings findings, PrintWriter out) {
        List<List<String>> rows = IntStream.range(0, findings.levels().size())
                .mapToObj(index -> cells(findings, index))
                .toList();
        int[] widths = IntStream.range(0, HEADINGS.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .reduce(Math.max(NARROWEST_COLUMN, HEADINGS.get(column).length()), Math::max))
                .toArray();
        out.println(aligned(HEADINGS, widths));
        for (int index = 0; index < rows.size(); index++) {
            out.println(aligned(rows.get(index), widths) + (index == findings.recommended() ? "  recommended" : ""));
        }
    }

    private static String aligned(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            int gap = column == 0 ? 0 : 2;
            line.append(" ".repeat(gap + widths[column] - cells.get(column).length()))
                    .append(cells.get(column));
        }
        return line.toString();
    }
}
