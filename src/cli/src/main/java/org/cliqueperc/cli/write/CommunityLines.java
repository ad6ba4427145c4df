package org.cliqueperc.cli.write;

import java.io.IOException;
import java.io.Writer;
import org.cliqueperc.graph.IntLists;

/** One community a line, in the order of their ids, with tabs between the members. */
public final class CommunityLines {
    private CommunityLines() {}

    public static void write(Findings findings, Writer out) throws IOException {
        IntLists communities = findings.communities();
        for (int id = 0; id < communities.count(); id++) {
            for (int at = communities.start(id); at < communities.end(id); at++) {
                out.write(Text.printable(findings.names().get(communities.item(at))));
                out.write(at + 1 < communities.end(id) ? '\t' : '\n');
            }
        }
    }
}
