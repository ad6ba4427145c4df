package org.cliqueperc.cli.read.unpack;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read from their start any number of times: a file, what came through a pipe, or a layer of one. */
public final class ByteSource {
    private static final int CHUNK_BYTES = 1 << 18;

    private final String name;
    private final String fileName;
    private final Opener opener;
    private final @Nullable Path file;

    /** Gives a new stream at each call. */
    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    ByteSource(String name, String fileName, Opener opener) {
        this(name, fileName, opener, null);
    }

    private ByteSource(String name, String fileName, Opener opener, @Nullable Path file) {
        this.name = name;
        this.fileName = fileName;
        this.opener = opener;
        this.file = file;
    }

    public static ByteSource ofFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        ByteSource source = new ByteSource(
                file.toString(), String.valueOf(file.getFileName()), () -> Files.newInputStream(file), file);
        try (InputStream in = source.open()) {
            return Files.isRegularFile(file) ? source : ofPipe(in, source.name, source.fileName);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + file.toAbsolutePath() + ". Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new InputException("You may not read " + file + ". Check its permissions.", e);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Reads it to its end, and leaves it open. */
    public static ByteSource ofStandardInput(InputStream in) {
        return ofPipe(in, "standard input", "");
    }

    private static ByteSource ofPipe(InputStream in, String name, String fileName) {
        List<byte[]> chunks = new ArrayList<>();
        ByteSource source = new ByteSource(
                name,
                fileName,
                () -> new SequenceInputStream(Collections.enumeration(
                        chunks.stream().map(ByteArrayInputStream::new).toList())));
        try {
            int length = CHUNK_BYTES;
            while (length == CHUNK_BYTES) {
                if ((long) chunks.size() * CHUNK_BYTES > InputLimits.mostPipedBytes()) {
                    throw InputLimits.tooLongToPipe(source);
                }
                byte[] chunk = new byte[CHUNK_BYTES];
                length = in.readNBytes(chunk, 0, CHUNK_BYTES);
                chunks.add(length == CHUNK_BYTES ? chunk : Arrays.copyOf(chunk, length));
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        return source;
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** In lower case and without its dot; empty if there is none. */
    public String extension() {
        return extensionOf(fileName);
    }

    public InputException unreadable(Exception cause) {
        String reason = cause instanceof EOFException || cause.getMessage() == null
                ? "it ends too early"
                : "it is damaged or cut off (" + cause.getMessage() + ")";
        return new InputException("Cannot read " + name + ": " + reason + ". Get a whole copy.", cause);
    }

    /** Its name at the start of a sentence. */
    @Override
    public String toString() {
        return fileName.isEmpty() && name.startsWith("standard") ? "S" + name.substring(1) : name;
    }

    /** What this holds once a compression is taken off. */
    ByteSource decompressed(Opener decompressing) {
        return new ByteSource(name, fileName.replaceFirst("(?i)\\.(gz|bz2|xz)$", ""), decompressing);
    }

    /** A file in this archive, or a sheet of this workbook. */
    ByteSource part(String partName, String partFileName, Opener partOpener) {
        return new ByteSource(InputException.quote(partName) + " in " + name, partFileName, partOpener);
    }

    /** For a zip archive, whose index is at its end. Anything but a plain file is read into memory for it. */
    SeekableByteChannel channel() throws IOException {
        if (file != null) {
            return Files.newByteChannel(file);
        }
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes(InputLimits.mostHeldBytes() + 1);
            if (bytes.length > InputLimits.mostHeldBytes()) {
                throw InputLimits.tooLongToHold(this);
            }
            return new SeekableInMemoryByteChannel(bytes);
        }
    }

    static String extensionOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
