package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.neo4j.graphdb.Result;

/** Runs a query inside a call. */
final class InnerQueries {
    private InnerQueries() {}

    /** Ends at the first failure. Neo4j's own visitor would go on to the last row, and report the last failure. */
    static void forEachRow(Result rows, Consumer<Result.ResultRow> action) {
        List<RuntimeException> failures = new ArrayList<>();
        rows.accept(row -> {
            try {
                if (failures.isEmpty()) {
                    action.accept(row);
                }
            } catch (RuntimeException e) {
                failures.add(e);
            }
            return failures.isEmpty();
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
