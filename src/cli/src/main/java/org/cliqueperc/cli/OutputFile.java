package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.job.Job;

/** A file that {@code --output} names. */
record OutputFile(Path file, OutputFormat format) {
    /** So that a slip costs neither the input nor the time of a run. */
    void requireWritable(List<Path> inputs) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + ". Create it, or choose another --output.");
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file + " is a folder, or you may not write it. Choose another --output.");
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InputException("--output would replace the input " + input + ". Give another name.");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** An earlier file of this name stays until the new one is whole. */
    void write(Findings findings, Job job) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                writeTo(file, findings, job);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(
                    ".cliqueperc-" + ProcessHandle.current().pid() + ".tmp");
            Files.createFile(draft).toFile().deleteOnExit();
            try {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                writeTo(draft, findings, job);
                Files.move(draft, target, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void writeTo(Path path, Findings findings, Job job) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path), UTF_8))) {
            job.begin("writing " + file.getFileName(), 0);
            format.write(findings, out, job);
        }
    }

    private InputException failure(IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new InputException("Cannot write " + file + " (" + cause + "). Choose another --output.", e);
    }
}
