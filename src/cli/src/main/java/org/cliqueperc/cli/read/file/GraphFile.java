package org.cliqueperc.cli.read.file;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.Network;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.InputText;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.cli.read.unpack.ByteSource;
import org.cliqueperc.cli.read.unpack.Unpacker;
import org.jspecify.annotations.Nullable;

/** Reads a graph file in any of the {@link GraphFormats}. The notes say which reading was taken where it allows two. */
public final class GraphFile {
    private GraphFile() {}

    public static Network read(Path file, ReadOptions options, Consumer<String> notes) {
        return read(ByteSource.ofFile(file), options, notes);
    }

    public static Network read(InputStream standardInput, ReadOptions options, Consumer<String> notes) {
        return read(ByteSource.ofStandardInput(standardInput), options, notes);
    }

    /** The cells of a file that is a table but no graph, without comments and blank rows. */
    public static List<List<String>> rows(Path file, @Nullable Charset encoding) {
        try (InputText text = new InputText(Unpacker.unpack(ByteSource.ofFile(file), null, note -> {}), encoding)) {
            return Table.of(text).rows().map(Row::cells).toList();
        }
    }

    private static Network read(ByteSource packed, ReadOptions options, Consumer<String> notes) {
        ByteSource source = Unpacker.unpack(packed, options.entry(), notes);
        try (InputText text = new InputText(source, options.encoding())) {
            GraphInput input = new GraphInput(source, text, options, notes);
            GraphFormat format = GraphFormats.of(input);
            if (!format.hasColumns() && (options.columns() != null || options.header() != null)) {
                throw new InputException(
                        input + " is " + format.title(input) + ", and --columns and --header describe an "
                                + "edge list. Leave them out, or add --format edges if it is one.");
            }
            NetworkBuilder builder = new NetworkBuilder(options.project());
            format.read(input, builder);
            Network network = builder.build(format.title(input), input);
            LetterCase.note(network.names()).ifPresent(notes);
            return network;
        }
    }
}
