package org.cliqueperc.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Neo4j without ProcedureMemory is played by a jar that looks for it in a package that does not exist. */
@Slow
class PreviewApiIT {
    private static final String PACKAGE = "org/neo4j/procedure/memory/";
    private static final String OF_EQUAL_LENGTH = "org/neo4j/procedure/absent/";

    @Test
    void serverWithoutProcedureMemoryStillStarts(@TempDir Path home) throws IOException {
        List<String> users = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(Path.of(System.getProperty("plugin.jar"))));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Server.pluginIn(home)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String bytes = new String(in.readAllBytes(), ISO_8859_1);
                if (bytes.contains(PACKAGE)) {
                    users.add(entry.getName());
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(bytes.replace(PACKAGE, OF_EQUAL_LENGTH).getBytes(ISO_8859_1));
            }
        }
        assertThat(users).containsExactly("org/cliqueperc/neo4j/call/TransactionMemory.class");
        try (Server server = new Server(home)) {
            assertThat(server.db().column("RETURN cliqueperc.version()"))
                    .containsExactly(System.getProperty("plugin.version"));
            assertThat(home.resolve("logs/debug.log")).content().contains("ProcedureMemory");
        }
    }
}
