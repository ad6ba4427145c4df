package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Reads a file as text, whatever its name: gzip and the Unicode encodings are told by their first bytes. */
final class TextFile {
    private static final int[] GZIP_MAGIC = {0x1f, 0x8b};
    private static final Pattern OTHER_ARCHIVE =
            Pattern.compile("BZh\\d1AY&SY|\\xFD7zXZ|7z\\xBC\\xAF|\\(\\xB5/\\xFD|Rar!\\x1A");
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)");
    private static final int DECLARATION_BYTES = 200;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_BYTES_PER_UTF16_ZERO = 32;
    // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private TextFile() {}

    /**
     * A byte-order mark overrules {@code encoding}, and that overrules an XML declaration. A legacy code page is never
     * guessed. All lines of the result end in a line feed alone.
     */
    static String read(Path file, @Nullable Charset encoding) {
        return textOf(uncompressedBytes(file), file, encoding);
    }

    static String read(InputStream in, Path name, @Nullable Charset encoding) {
        try {
            return textOf(uncompressed(in, name), name, encoding);
        } catch (IOException e) {
            throw new InputException(name + " ends too early. Give a whole text or gzip file.", e);
        }
    }

    private static String textOf(byte[] bytes, Path file, @Nullable Charset encoding) {
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            throw new InputException(file + " is a zip archive or a spreadsheet. Unpack it, or save it as CSV.");
        }
        if (OTHER_ARCHIVE.matcher(start).lookingAt()) {
            throw new InputException(file + " is packed with something other than gzip. Unpack it.");
        }
        Charset charset = charsetOf(bytes, encoding != null ? encoding : declaredCharset(start));
        String text = decode(bytes, charset);
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw notText(text.substring(0, zero));
        }
        // An accent may be saved as part of its letter or after it; both must give one node.
        if (text.length() != bytes.length) {
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        // Files joined with cat carry marks in the middle too; DOS programs end a file with Ctrl-Z.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static byte[] uncompressedBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try (InputStream raw = Files.newInputStream(file)) {
            if (Files.size(file) > Limits.mostBytes()) {
                throw Limits.tooLong(file);
            }
            return uncompressed(raw, file);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + file.toAbsolutePath() + ". Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new InputException("You may not read " + file + ". Check its permissions.", e);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + file + " (" + e.getMessage() + "). Give a whole text or gzip file.", e);
        }
    }

    private static byte[] uncompressed(InputStream raw, Path file) throws IOException {
        byte[] bytes = raw.readNBytes(Limits.mostBytes() + 1);
        if (startsWith(bytes, GZIP_MAGIC) && bytes.length <= Limits.mostBytes()) {
            try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER_BYTES)) {
                bytes = unzipped.readNBytes(Limits.mostBytes() + 1);
            }
        }
        if (bytes.length > Limits.mostBytes()) {
            throw Limits.tooLong(file);
        }
        return bytes;
    }

    /** Only a code page: a declaration of UTF-16 that can be read byte by byte is untrue. */
    private static @Nullable Charset declaredCharset(String start) {
        Matcher declared = XML_ENCODING.matcher(start);
        return declared.lookingAt()
                        && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : null;
    }

    private static Charset charsetOf(byte[] bytes, @Nullable Charset encoding) {
        for (ByteOrderMark mark : MARKS) {
            int[] magic = new int[mark.length()];
            Arrays.setAll(magic, mark::get);
            if (startsWith(bytes, magic)) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        if (encoding != null) {
            return encoding;
        }
        // UTF-16 has a zero byte in every separator and line end, on the side of its high half.
        int[] zerosBySide = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                zerosBySide[i % 2]++;
            }
        }
        if (Math.abs(zerosBySide[0] - zerosBySide[1]) <= bytes.length / MAX_BYTES_PER_UTF16_ZERO) {
            return UTF_8;
        }
        return zerosBySide[0] > zerosBySide[1] ? UTF_16BE : UTF_16LE;
    }

    private static String decode(byte[] bytes, Charset charset) {
        String lenient = new String(bytes, charset);
        if (lenient.indexOf('\uFFFD') < 0) {
            return lenient;
        }
        if (lenient.indexOf('\0') >= 0) {
            throw notText(lenient.substring(0, lenient.indexOf('\0')));
        }
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (malformed) {
            throw InputException.atLine(
                    lineAfter(decoded),
                    "the text is not " + charset
                            + ". Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.");
        }
        return decoded;
    }

    private static InputException notText(String beforeZero) {
        return InputException.atLine(
                lineAfter(beforeZero),
                "there is a zero byte, so this is not a text file. Save it as CSV, plain or with gzip.");
    }

    /** The line of the character that follows {@code start}. */
    private static long lineAfter(String start) {
        return (start + "?").lines().count();
    }

    private static boolean startsWith(byte[] bytes, int[] magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> Byte.toUnsignedInt(bytes[i]) == magic[i]);
    }
}
