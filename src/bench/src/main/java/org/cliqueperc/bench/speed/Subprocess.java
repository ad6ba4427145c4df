package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.cliqueperc.bench.harness.BenchmarkException;

/** A program that has ended, or was killed at its cap. */
record Subprocess(boolean capped, int status, List<String> output, String errors) {
    /** The command for a JVM like this one, whose class path may begin with something else. */
    static List<String> java(List<String> options, String classPathStart, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith("--add-opens"))
                .forEach(command::add);
        command.addAll(options);
        command.addAll(List.of("-cp", classPathStart + System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Its streams are files, so that neither side can block on a full pipe. */
    static Subprocess run(List<String> command, Iterable<String> input, double cap) {
        try {
            Path folder = Files.createTempDirectory("cliqueperc-bench");
            try {
                return run(
                        command,
                        Files.write(folder.resolve("in"), input),
                        folder.resolve("out"),
                        folder.resolve("err"),
                        cap);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkException("Interrupted while waiting for " + command.get(0) + ".", e);
        }
    }

    private static Subprocess run(List<String> command, Path in, Path out, Path err, double cap)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        boolean ended;
        try {
            ended = process.waitFor((long) (1000 * cap), TimeUnit.MILLISECONDS);
        } finally {
            // Not by force, so that a JVM still removes its temporary files.
            process.destroy();
        }
        return new Subprocess(
                !ended,
                process.waitFor(),
                Files.readAllLines(out),
                Files.readString(err).strip());
    }
}
