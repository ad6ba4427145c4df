package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.GZIPOutputStream;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two jars and the pom, as they would be published. */
class PackagingIT {
    private static final String VERSION = System.getProperty("plugin.version");

    @TempDir
    Path folder;

    @Test
    void theJarRunsAloneFromAnyFolder() throws Exception {
        Files.copy(Path.of(Run.SAMPLE), folder.resolve("a graph.csv"));
        Files.writeString(folder.resolve("x.gml"), "graph [ edge [ source \"Zo&#233;\" target \"b\" ] ]");

        Run run = java("a graph.csv", "-o", "x.csv", "-o", "x.graphml", "-o", "x.svg", "-o", "x.html");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).isEqualTo(Run.of(Run.SAMPLE).out());
        assertThat(Files.readString(folder.resolve("x.html"))).contains("Valjean", "function showPlace");
        assertThat(java("x.gml", "-k", "2").out()).contains("Zoé, b");
        assertThat(java("x.csv", "--format", "pajek").exitCode()).isEqualTo(Main.BAD_FILE);
        assertThat(java("--version").out()).isEqualToIgnoringNewLines("cliqueperc " + VERSION);
    }

    @Slow
    @Test
    void whatOutgrowsTheHeapIsRefusedInOneLine() throws Exception {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("x.gz")))) {
            out.write("a b\n".repeat(5_000_000).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(java("x.gz").err()).hasLineCount(1).contains("Read a smaller graph", "-Xmx");

        Files.writeString(folder.resolve("x.net"), "*Vertices 19000000\n");
        Run run = java("x.net");
        assertThat(run.exitCode()).isEqualTo(Main.TOO_LARGE);
        assertThat(run.err()).hasLineCount(1).contains("-Xmx");
    }

    @ParameterizedTest
    @CsvSource({"plugin.jar, fastutil", "cli.jar, fastutil Neo4j Netty Reactor picocli Commons JTS"})
    void aJarCarriesItsVersionLicenceAndNotices(String property, String libraries) throws IOException {
        try (JarFile jar = new JarFile(System.getProperty(property))) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            assertThat(manifest.getValue("Implementation-Version")).isEqualTo(VERSION);
            assertThat(manifest.getValue("Bundle-License")).isEqualTo("Apache-2.0");
            assertThat(jar.getInputStream(jar.getEntry(manifest.getValue("License-File"))))
                    .hasBinaryContent(Files.readAllBytes(Path.of("LICENSE")));
            assertThat(jar.getInputStream(jar.getEntry(manifest.getValue("Third-Party-Notices"))))
                    .asString(StandardCharsets.UTF_8)
                    .contains(libraries.split(" ", -1));
        }
    }

    @ParameterizedTest
    @CsvSource({"plugin.jar, .*(/cli/|picocli|commons|jts).*", "cli.jar, .*(cliqueperc/neo4j|graphdb|/demo/|/bench/).*"
    })
    void aJarHasNothingOfTheOther(String property, String foreign) throws IOException {
        try (JarFile jar = new JarFile(System.getProperty(property))) {
            assertThat(jar.stream().map(JarEntry::getName)).isNotEmpty().noneMatch(name -> name.matches(foreign));
        }
    }

    @Test
    void theInstalledPomBringsNoLibrary() throws IOException {
        assertThat(Files.readString(Path.of("src/plugin/dependency-reduced-pom.xml")))
                .doesNotContain("<artifactId>fastutil", "<scope>compile", "<scope>runtime")
                .contains("<artifactId>neo4j</artifactId>");
    }

    private Run java(String... arguments) throws Exception {
        return Subprocess.jar(folder, Map.of(), arguments);
    }
}
