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
import java.util.Arrays;
import java.util.Locale;
import org.cliqueperc.cli.draw.HtmlPage;
import org.cliqueperc.cli.draw.Picture;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.GraphmlWriter;
import org.cliqueperc.cli.write.MembershipTable;
import org.cliqueperc.job.Job;

/** A file that {@code --output} names. */
record OutputFile(Path file, Kind kind) {
    /** By extension. */
    enum Kind {
        CSV,
        TSV,
        GRAPHML,
        SVG,
        HTML
    }

    static OutputFile of(Path file) {
        String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
        return Arrays.stream(Kind.values())
                .filter(kind -> name.endsWith("." + kind))
                .findFirst()
                .map(kind -> new OutputFile(file, kind))
                .orElseThrow(() -> new InputException(
                        "--output is " + file + ". End its name in .csv, .tsv, .graphml, .svg or .html."));
    }

    /** So that a slip costs neither the input nor the time of a run. */
    void requireWritable(Path input) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + ". Create it, or choose another --output.");
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file + " is a folder, or you may not write it. Choose another --output.");
        }
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException("--output would replace the graph itself, " + input + ". Give another name.");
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
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path), UTF_8));
                Job scratch = job.scope()) {
            scratch.begin("writing " + file.getFileName(), 0);
            switch (kind) {
                case CSV -> MembershipTable.write(findings, ',', out, scratch);
                case TSV -> MembershipTable.write(findings, '\t', out, scratch);
                case GRAPHML -> GraphmlWriter.write(findings, out, scratch);
                case SVG ->
                    out.write(Picture.of(findings, findings.chosen(), scratch).asDocument(findings.title()));
                case HTML -> HtmlPage.write(findings, out, scratch);
            }
        }
    }

    private InputException failure(IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new InputException("Cannot write " + file + " (" + cause + "). Choose another --output.", e);
    }
}
