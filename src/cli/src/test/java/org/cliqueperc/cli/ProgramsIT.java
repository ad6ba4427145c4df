package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.Hash;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Users' programs against the packaged jars: those in the manual, and one that an earlier release promised. */
class ProgramsIT {
    private static final String CORE = "src/core/target/cliqueperc-core-" + System.getProperty("plugin.version");

    @TempDir
    Path folder;

    @Test
    void theLibrarysExamplePrintsWhatItsPageShows() throws Exception {
        Path fastutil = Path.of(
                Hash.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String classpath = Path.of(CORE + ".jar").toAbsolutePath() + File.pathSeparator + fastutil;
        assertThat(compileAndRun(block("library.md", "java"), classpath))
                .isEqualToNormalizingNewlines(block("library.md", "text"));
        assertThat(Path.of(CORE + "-sources.jar")).isNotEmptyFile();
    }

    /** The expected lines are what the program prints with the plugin jar of version 0.1.0. */
    @Test
    void aProgramForTheReleasedEngineNeedsOnlyThePluginJar() throws Exception {
        String program = IOUtils.resourceToString("/org/cliqueperc/cli/ReleasedCall.java.txt", UTF_8);
        assertThat(compileAndRun(program, System.getProperty("plugin.jar"))).isEqualToNormalizingNewlines("""
                6 nodes, 9 edges
                PIVOT_TREE k3 4[0, 1, 2, 3] from 0
                PIVOT_TREE k3 3[3, 4, 5] from 3
                PIVOT_TREE k4 4[0, 1, 2, 3] from 0 in 0
                BLOOM_TREE k4 4[0, 1, 2, 3] from 0
                NODE_INDEX k4 4[0, 1, 2, 3] from 0
                SCP k3 3[3, 4, 5] from 3
                """);
    }

    @Test
    @EnabledIfSystemProperty(named = "python", matches = ".+")
    void thePythonLinesAgreeWithNetworkX() throws Exception {
        String lines = block("outputs.md", "python");
        assertThat(lines).hasLineCount(5);
        Files.writeString(folder.resolve("check.py"), lines + """
                import sys
                tuples = nx.relabel_nodes(nx.gnp_random_graph(40, 0.3, seed=1), lambda i: (i, "a b"))
                for G, k in (nx.karate_club_graph(), 3), (tuples, 4), (nx.path_graph(3), 3), (nx.empty_graph(3), 3):
                    ours = k_clique_communities(G, k, sys.argv[1])
                    assert set(ours) == set(nx.algorithms.community.k_clique_communities(G, k))
                    print(len(ours) > 0)
                """);
        assertThat(outputOf(System.getProperty("python"), "check.py", System.getProperty("cli.jar")))
                .isEqualToIgnoringWhitespace("True True False False");
    }

    @Test
    @EnabledIfSystemProperty(named = "rscript", matches = ".+")
    void theRLinesGiveTheCommunitiesOfTheVignette() throws Exception {
        String lines = block("outputs.md", "r");
        assertThat(lines).hasLineCount(5);
        Files.writeString(folder.resolve("edges"), MethodOptionsTest.VIGNETTE.replace(',', '\n') + "\n");
        Files.writeString(folder.resolve("check.R"), lines + """
                edges <- read.table("edges")
                edges[edges == "a"] <- "a name"
                show <- function(...) writeLines(sapply(k_clique_communities(..., jar = commandArgs(TRUE)), toString))
                show(edges[1:2], 3)
                show(edges, 3, "--intensity=0.17")
                """);
        assertThat(outputOf(System.getProperty("rscript"), "check.R", System.getProperty("cli.jar"))
                        .lines())
                .containsExactly("a name, b, c, d", "d, e, f, g", "a name, b, c, d");
    }

    private String compileAndRun(String program, String classpath) throws Exception {
        Files.writeString(folder.resolve("Program.java"), program);
        return outputOf(Subprocess.JAVA.toString(), "-XX:TieredStopAtLevel=1", "-cp", classpath, "Program.java");
    }

    private String outputOf(String... command) throws Exception {
        String path = Subprocess.JAVA.getParent() + File.pathSeparator + System.getenv("PATH");
        Run run = Subprocess.run(folder, Map.of("PATH", path), List.of(command));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out();
    }

    /** The first block of code in that language. */
    private static String block(String page, String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", page)));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}
