package org.cliqueperc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is written, and where. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a " + OutputFormat.EXTENSIONS + " file, or - for standard output. May be repeated.")
    private List<Path> targets = new ArrayList<>();

    /** It is null if standard output gets the report. */
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The format of standard output, in place of the report: csv, tsv, json, txt, graphml, ...")
    @Nullable
    OutputFormat piped;

    void validate() {
        boolean hasDash = files().size() < targets.size();
        if (hasDash && piped == null) {
            throw new InputException("-o - needs a format. Add --to csv, tsv, json or txt.");
        }
        if (!hasDash && piped != null && !targets.isEmpty()) {
            throw new InputException("--to is the format of standard output, and a file goes by its extension."
                    + " Add -o -, or leave out --to.");
        }
    }

    List<OutputFile> files() {
        List<OutputFile> files = new ArrayList<>();
        for (Path target : targets) {
            if (!target.toString().equals(CommandOptions.STANDARD_STREAM)) {
                files.add(new OutputFile(target, OutputFormat.ofFile(target.toString())));
            }
        }
        return files;
    }

    boolean has(OutputFormat format) {
        for (OutputFile file : files()) {
            if (file.format() == format) {
                return true;
            }
        }
        return piped == format;
    }

    boolean isEmpty() {
        return targets.isEmpty() && piped == null;
    }
}
