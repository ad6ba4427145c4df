package org.cliqueperc.neo4j.read;

import java.util.List;
import org.cliqueperc.job.Job;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * Gives a scan its percentage. The total comes from Neo4j's count store, which only a query can reach, so it is asked
 * for once the scan has proved long enough to pay for one.
 */
public final class ScanProgress {
    private static final int STRIDE = 1 << 15;

    private final Transaction tx;
    private final String phase;
    private final String pattern;
    private final List<String> names;
    private final Job job;
    private long steps;

    private ScanProgress(Transaction tx, String phase, String pattern, List<String> names, Job job) {
        this.tx = tx;
        this.phase = phase;
        this.pattern = pattern;
        this.names = names;
        this.job = job;
        job.begin(phase, STRIDE);
    }

    /** No label means all nodes. */
    public static ScanProgress ofNodes(Transaction tx, String phase, List<String> labels, Job job) {
        return new ScanProgress(tx, phase, "(%s)", labels, job);
    }

    /** No type means all relationships. */
    static ScanProgress ofRelationships(Transaction tx, List<String> types, Job job) {
        return new ScanProgress(tx, "reading relationships", "()-[%s]->()", types, job);
    }

    public void step() {
        if (++steps % STRIDE == 0) {
            if (steps == STRIDE) {
                job.begin(phase, total());
            }
            job.advance(STRIDE);
        }
    }

    /** Unknown for a name with a backslash, which Cypher may read as an escape even between backticks. */
    private long total() {
        if (names.stream().anyMatch(name -> name.contains("\\"))) {
            return 0;
        }
        return names.isEmpty()
                ? count("")
                : names.stream()
                        .mapToLong(name -> count(":`" + name.replace("`", "``") + "`"))
                        .sum();
    }

    private long count(String filter) {
        try (Result rows = tx.execute("MATCH " + pattern.formatted(filter) + " RETURN count(*) AS total")) {
            return rows.<Long>columnAs("total").next();
        }
    }
}
