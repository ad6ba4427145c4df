package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Timing;

/** A packaged command line, which runs in a JVM of its own, as it does for a user. */
record CommandJar(Path jar) {
    private static final String SUFFIX = "-cli.jar";

    /** The one that was last packaged here. */
    static Optional<CommandJar> current() {
        Path target = Path.of("target");
        if (!Files.isDirectory(target)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(target)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .map(CommandJar::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes that jar, or the plugin's jar beside it, which the other suites need. */
    static Optional<CommandJar> ofRelease(Path jar) {
        String name = jar.toString();
        return Optional.of(name.endsWith(SUFFIX) ? jar : Path.of(name.replaceFirst("\\.jar$", SUFFIX)))
                .filter(Files::isRegularFile)
                .map(CommandJar::new);
    }

    /** From the start of the process to its end. */
    Timing<Subprocess> run(List<String> javaOptions, List<String> arguments, double cap) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(arguments);
        long start = System.nanoTime();
        Subprocess process = Subprocess.run(command, List.of(), cap);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.capped()) {
            return Timing.stopped(Timing.Outcome.CAPPED, cap);
        }
        if (process.status() != 0) {
            throw new BenchmarkException(String.join(" ", command) + " failed: " + process.errors());
        }
        return new Timing<>(Timing.Outcome.FINISHED, seconds, 0, process, 1, false);
    }
}
