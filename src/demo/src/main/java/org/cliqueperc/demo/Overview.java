package org.cliqueperc.demo;

import java.util.List;
import org.cliqueperc.cli.write.CommunityReport.Community;

/**
 * A query that draws the communities in Neo4j Browser.
 *
 * @param scope what it shows, and what it leaves out
 */
record Overview(String query, String scope) {
    /** Browser draws no more nodes than this unless its settings are changed. */
    private static final int BROWSER_NODES = 300;

    /** Where not all fits, it leaves out members before it leaves out communities. */
    static Overview of(int k, List<Community> communities) {
        String pattern = "(:CliqueCommunity {k: " + k + "})";
        long members = communities.stream()
                .flatMap(community -> community.names().stream())
                .distinct()
                .count();
        if (communities.size() + members <= BROWSER_NODES) {
            return new Overview(
                    "MATCH path = ()-[:IN_COMMUNITY]->" + pattern + " RETURN path",
                    "every community at k = " + k + " with all its members");
        }
        int shown = Math.min(communities.size(), BROWSER_NODES / 2);
        int each = BROWSER_NODES / shown - 1;
        boolean all = shown == communities.size();
        return new Overview(
                "MATCH (c:CliqueCommunity {k: " + k + "}) " + (all ? "" : "WHERE c.communityId < " + shown + " ")
                        + "CALL (c) { MATCH path = (m)-[:IN_COMMUNITY]->(c) RETURN path "
                        + "ORDER BY COUNT { (m)-[:IN_COMMUNITY]->" + pattern + " } DESC LIMIT " + each
                        + " } RETURN path",
                (all ? "all " : "the " + shown + " largest of ") + communities.size() + " communities with at most "
                        + each + " of their members each, shared ones first, since Browser draws " + BROWSER_NODES
                        + " nodes");
    }
}
