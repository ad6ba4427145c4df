package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealGraphsIT {
    private static Map<Integer, String> digests(Cypher db, String call) {
        return db.run(call + " YIELD k, nodes RETURN k, [n IN nodes | n.id]").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(0).asInt(),
                        Collectors.mapping(
                                row -> row.get(1).asList(id -> id.asInt()).stream()
                                        .sorted()
                                        .toList(),
                                Collectors.collectingAndThen(Collectors.<List<Integer>>toList(), RealGraphs::digest))));
    }

    @Test
    void largeJobsFitAHeapOfOneGibibyte(@TempDir Path home) throws IOException {
        TestGraph university = RealGraphs.read("UNC28");
        try (Server server = new Server(home)) {
            Cypher db = server.db();
            db.load(university, "Student", "FRIEND");
            assertThat(digests(db, "CALL cliqueperc.percolateAll('Student', 'FRIEND', {minK: 2})"))
                    .isEqualTo(RealGraphs.expectedDigests("UNC28"));

            db.load(RealGraphs.read("facebook_combined"));
            assertThat(digests(db, "CALL cliqueperc.percolateAll('Person', 'FRIEND', {minK: 2})"))
                    .isEqualTo(RealGraphs.expectedDigests("facebook_combined"));
            assertThat(db.row("""
        CALL cliqueperc.percolateAll('Person', 'FRIEND') YIELD k, communityId, parentId, nodes
        WITH collect({k: k, id: communityId, parent: parentId, nodes: nodes}) AS rows
        UNWIND [row IN rows WHERE row.k > 3] AS child
        WITH child, [row IN rows WHERE row.k = child.k - 1 AND row.id = child.parent][0].nodes AS around
        RETURN count(DISTINCT child.k) AS levels, collect(DISTINCT around IS NOT NULL AND all(n IN child.nodes WHERE n IN around)) AS nested""")).isEqualTo(Map.of("levels", 66L, "nested", List.of(true)));
        }
    }
}
