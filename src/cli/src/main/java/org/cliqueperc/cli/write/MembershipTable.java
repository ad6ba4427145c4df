package org.cliqueperc.cli.write;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.MemberStrengths;

/** A row for each membership, and one without a community for each uncovered node. */
public final class MembershipTable {
    private MembershipTable() {}

    public static void write(Findings findings, char separator, Writer out, Job job) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
        MemberStrengths strengths =
                MemberStrengths.of(findings.graph(), findings.chosen().communities(), false, job);
        out.write("node,k,communityId,primary,strength\n".replace(',', separator));
        // Only a name can need quotes, so only that goes through the library.
        StringBuilder start = new StringBuilder();
        for (int node = 0; node < findings.names().size(); node++) {
            start.setLength(0);
            format.print(Text.cell(findings.names().get(node)), start, true);
            start.append(separator).append(findings.chosen().k()).append(separator);
            int[] communities = strengths.communitiesOf(node);
            double[] shares = strengths.strengthsOf(node);
            for (int i = 0; i < communities.length; i++) {
                out.append(start).append(Integer.toString(communities[i])).append(separator);
                out.append(Boolean.toString(communities[i] == strengths.primary(node)));
                out.append(separator).append(Double.toString(shares[i])).append('\n');
            }
            if (communities.length == 0) {
                out.append(start)
                        .append(separator)
                        .append("false")
                        .append(separator)
                        .append('\n');
            }
        }
    }
}
