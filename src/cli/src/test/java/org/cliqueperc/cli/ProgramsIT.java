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
