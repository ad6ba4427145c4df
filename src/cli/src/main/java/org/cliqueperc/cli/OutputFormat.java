package org.cliqueperc.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.cliqueperc.cli.draw.HtmlPage;
import org.cliqueperc.cli.draw.SvgFile;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.write.CommunityLines;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.GraphmlWriter;
import org.cliqueperc.cli.write.JsonWriter;
import org.cliqueperc.cli.write.MembershipTable;
import org.cliqueperc.job.Job;

/** The kinds of output. Each name is a file's extension, and a value of {@code --to}. */
enum OutputFormat {
    CSV,
    TSV,
    JSON,
    TXT,
    GRAPHML,
    SVG,
    HTML;

    static final String EXTENSIONS = ".csv, .tsv, .json, .txt, .graphml, .svg or .html";

    static OutputFormat ofFile(String file) {
        for (OutputFormat format : values()) {
            if (file.toUpperCase(Locale.ROOT).endsWith("." + format)) {
                return format;
            }
        }
        throw new InputException("--output is " + file + ". End its name in " + EXTENSIONS + ".");
    }

    void write(Findings findings, Writer out, Job job) throws IOException {
        try (Job scratch = job.scope()) {
            switch (this) {
                case CSV -> MembershipTable.write(findings, ',', out, scratch);
                case TSV -> MembershipTable.write(findings, '\t', out, scratch);
                case JSON -> JsonWriter.write(findings, out);
                case TXT -> CommunityLines.write(findings, out);
                case GRAPHML -> GraphmlWriter.write(findings, out, scratch);
                case SVG -> SvgFile.write(findings, out, scratch);
                case HTML -> HtmlPage.write(findings, out, scratch);
            }
        }
    }
}
