package org.cliqueperc.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;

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

    private MembershipTable(Findings findings, char separator, Job job) {
        this.findings = findings;
        this.separator = separator;
        this.strengths = MemberStrengths.of(findings.graph(), findings.communities(), false, job);
    }

    public static void write(Findings findings, char separator, Writer out, Job job) throws IOException {
        new MembershipTable(findings, separator, job).writeTo(out);
    }

    private void writeTo(Writer out) throws IOException {
        rows.append("node,k,communityId,primary,strength\n".replace(',', separator));
        List<String> names = findings.names();
        for (int node = 0; node < names.size(); node++) {
            String name = cell(names.get(node));
            if (strengths.countOf(node) == 0) {
                addUncovered(name);
            } else {
                addMemberships(name, node);
            }
            if (rows.length() >= BLOCK_CHARS) {
                out.append(rows);
                rows.setLength(0);
            }
        }
        out.append(rows);
    }

    /** The best communities have no k in common, so a node in none of them has none. */
    private void addUncovered(String name) {
        rows.append(name).append(separator);
        if (findings.best() == null) {
            rows.append(findings.chosen().k());
        }
        rows.append(separator).append(separator).append(false).append(separator).append('\n');
    }

    private void addMemberships(String name, int node) {
        int[] communities = strengths.communitiesOf(node);
        double[] shares = strengths.strengthsOf(node);
        for (int i = 0; i < communities.length; i++) {
            rows.append(name).append(separator);
            rows.append(findings.kOf(communities[i])).append(separator);
            rows.append(communities[i]).append(separator);
            rows.append(communities[i] == strengths.primary(node)).append(separator);
            rows.append(shares[i] == 1 ? "1.0" : textOf(shares[i])).append('\n');
        }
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
            isPlain = Character.isLetterOrDigit(name.charAt(i));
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
