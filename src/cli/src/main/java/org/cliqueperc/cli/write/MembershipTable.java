package org.cliqueperc.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;
import org.jspecify.annotations.Nullable;

/** A row for each membership, and one without a community for each uncovered node. */
public final class MembershipTable {
    private static final int BLOCK_CHARS = 1 << 13;
    private static final int MOST_KEPT_STRENGTHS = 1 << 12;

    private final Findings findings;
    private final char separator;
    private final MemberStrengths strengths;
    private final StringBuilder rows = new StringBuilder();

    /** Without weights the same few fractions recur, and turning one into text costs more than the rest of a row. */
    private final Map<Double, String> strengthTexts = new HashMap<>();

    /** By community: what follows the name of a node that has no other, as most have not. */
    private final @Nullable String[] soleCells;

    private MembershipTable(Findings findings, char separator, Job job) {
        this.findings = findings;
        this.separator = separator;
        this.strengths = MemberStrengths.of(findings.graph(), findings.communities(), false, job);
        this.soleCells = new String[findings.communities().count()];
    }

    public static void write(Findings findings, char separator, Writer out, Job job) throws IOException {
        new MembershipTable(findings, separator, job).writeTo(out);
    }

    private void writeTo(Writer out) throws IOException {
        rows.append("node,k,communityId,primary,strength\n".replace(',', separator));
        // The best communities have no k in common, so a node in none of them has none.
        String k = findings.best() == null ? String.valueOf(findings.chosen().k()) : "";
        String uncovered = ("," + k + ",,false,\n").replace(',', separator);
        List<String> names = findings.names();
        for (int node = 0; node < names.size(); node++) {
            String name = cell(names.get(node));
            switch (strengths.countOf(node)) {
                case 0 -> rows.append(name).append(uncovered);
                case 1 -> rows.append(name).append(soleCellsOf(strengths.primary(node)));
                default -> addMemberships(name, node);
            }
            if (rows.length() >= BLOCK_CHARS) {
                out.append(rows);
                rows.setLength(0);
            }
        }
        out.append(rows);
    }

    private String soleCellsOf(int community) {
        String cells = soleCells[community];
        if (cells == null) {
            cells = addCells(new StringBuilder(), community, true, "1.0").toString();
            soleCells[community] = cells;
        }
        return cells;
    }

    private void addMemberships(String name, int node) {
        int[] communities = strengths.communitiesOf(node);
        double[] shares = strengths.strengthsOf(node);
        int primary = strengths.primary(node);
        for (int i = 0; i < communities.length; i++) {
            addCells(rows.append(name), communities[i], communities[i] == primary, textOf(shares[i]));
        }
    }

    private StringBuilder addCells(StringBuilder row, int community, boolean isPrimary, String strength) {
        row.append(separator).append(findings.kOf(community));
        row.append(separator).append(community);
        row.append(separator).append(isPrimary);
        return row.append(separator).append(strength).append('\n');
    }

    private String textOf(double strength) {
        String text = strengthTexts.get(strength);
        if (text == null) {
            text = Double.toString(strength);
            if (strengthTexts.size() < MOST_KEPT_STRENGTHS) {
                strengthTexts.put(strength, text);
            }
        }
        return text;
    }

    /** Most names are letters and digits, which need neither quotes nor an apostrophe. */
    private String cell(String name) throws IOException {
        boolean isPlain = !name.isEmpty();
        for (int i = 0; isPlain && i < name.length(); i++) {
            char next = name.charAt(i);
            isPlain = (next >= '0' && next <= '9') || Character.isLetter(next);
        }
        if (isPlain) {
            return name;
        }
        StringBuilder quoted = new StringBuilder();
        (separator == ',' ? Quoting.COMMAS : Quoting.TABS).print(Text.cell(name), quoted, true);
        return quoted.toString();
    }

    /** The library is loaded only when the first name needs it. */
    private static final class Quoting {
        static final CSVFormat COMMAS = CSVFormat.DEFAULT;
        static final CSVFormat TABS = COMMAS.builder().setDelimiter('\t').get();
    }
}
