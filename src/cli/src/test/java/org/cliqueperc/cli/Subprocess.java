package org.cliqueperc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a program in a folder, as a user would from a shell. */
final class Subprocess {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Subprocess() {}

    /** Runs the packaged command line with a small heap. */
    static Run jar(Path folder, Map<String, String> environment, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(JAVA.toString(), "-Xmx64m", "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("cli.jar")));
        command.addAll(List.of(arguments));
        return run(folder, environment, command);
    }

    static Run run(Path folder, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The JVM announces its options on the console, and the developer's own login is none of the test's business.
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|NEO4J_.*"));
        builder.environment().putAll(environment);
        return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
