package org.cliqueperc.cli.write;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;

/** A row of statistics for each k or intensity, as the terminal and the page show it. */
public final class LevelTable {
    public static final List<String> HEADINGS =
            List.of("k", "communities", "covered", "shared", "largest", "ratio", "modularity");

    private static final int NARROWEST_COLUMN = 3;

    private LevelTable() {}

    /** The cells under the {@link #HEADINGS}, for one of the {@link Findings#levels}. */
    public static List<String> cells(Findings findings, int index) {
        return cells(findings.rowsByK().get(index));
    }

    /** The terminal also shows an intensity, the agreement with known groups, and a row for the best communities. */
    public static void print(Findings findings, PrintWriter out) {
        List<List<String>> lines =
                new ArrayList<>(List.of(allHeadings(findings.table().get(0))));
        for (MeasuredLevel row : findings.table()) {
            lines.add(allCells(row));
        }
        MeasuredLevel best = findings.bestRow();
        if (best != null) {
            lines.add(allCells(best));
            lines.get(lines.size() - 1).set(0, "best");
        }
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(
                        Math.max(NARROWEST_COLUMN, widths[column]),
                        line.get(column).length());
            }
        }
        Recommendation recommendation = findings.recommendation();
        int marked = recommendation == null || best != null ? -1 : 1 + recommendation.index();
        for (int index = 0; index < lines.size(); index++) {
            out.println(aligned(lines.get(index), widths) + (index == marked ? "  recommended" : ""));
        }
    }

    private static List<String> cells(MeasuredLevel row) {
        LevelStatistics level = row.statistics();
        Double ratio = level.sizeRatio();
        return List.of(
                Integer.toString(row.level().k()),
                Integer.toString(level.communityCount()),
                Integer.toString(level.coveredNodes()),
                Integer.toString(level.overlappingNodes()),
                Integer.toString(level.largestSize()),
                ratio == null ? "-" : rounded(ratio, 2),
                rounded(level.modularity(), 3));
    }

    private static List<String> allHeadings(MeasuredLevel row) {
        List<String> headings = new ArrayList<>(HEADINGS);
        if (row.intensity() != null) {
            headings.add(1, "intensity");
        }
        if (row.agreement() != null) {
            headings.addAll(List.of("F1", "NMI"));
        }
        return headings;
    }

    private static List<String> allCells(MeasuredLevel row) {
        List<String> cells = new ArrayList<>(cells(row));
        Double intensity = row.intensity();
        if (intensity != null) {
            cells.add(1, Text.number(intensity));
        }
        MeasuredLevel.Agreement agreement = row.agreement();
        if (agreement != null) {
            cells.addAll(List.of(rounded(agreement.f1(), 3), rounded(agreement.nmi(), 3)));
        }
        return cells;
    }

    /** A formatter would load the locale data, which is a noticeable part of a short run. */
    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_UP).toPlainString();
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
