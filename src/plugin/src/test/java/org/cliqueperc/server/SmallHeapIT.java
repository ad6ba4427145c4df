package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Arguments that are too large for a server that any OutOfMemoryError would end. */
@EnabledIfSystemProperty(named = "large", matches = "true")
class SmallHeapIT {
    @Test
    void hugeCoversAreRefusedAndTheServerLives(@TempDir Path home) throws IOException {
        try (Server server = Server.at(home).heap("512m").start()) {
            Cypher db = server.db();
            db.load(TestGraph.karate());
            for (String call : List.of(
                    "RETURN cliqueperc.nmi([range(1, 15000000)], [range(1, 10)])",
                    "RETURN cliqueperc.f1([range(1, 10)], [range(1, 2000000000)])",
                    "WITH range(1, 100000) AS ids RETURN cliqueperc.omega([i IN range(1, 10000) | ids], [ids])")) {
                assertThat(db.error(call)).contains("does not fit in memory", "Compare smaller covers");
            }
            assertThat(db.error("CALL cliqueperc.evaluate([range(1, 2000000000)], 'Person', 'FRIEND')"))
                    .contains("must be a node, not 1");
            assertThat(db.column("RETURN cliqueperc.f1([range(1, 1000000)], [range(1, 1000000)])"))
                    .containsExactly(1.0);
            server.assertIdle();
        }
    }
}
