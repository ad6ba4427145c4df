package org.cliqueperc.cli.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.unpack.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * One pass from bytes to blocks of whole lines. Every line ends in a line feed alone, accents are composed, and the same
 * bytes always give the same blocks.
 */
final class TextDecoder implements Closeable {
    private static final int BUFFER_BYTES = 1 << 18;
    private static final int DECLARATION_BYTES = 200;
    private static final int MAX_BYTES_PER_UTF16_ZERO = 32;
    private static final int FIRST_COMBINING_MARK = 0x300;

    // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
    private static final List<Map.Entry<String, String>> BYTE_ORDER_MARKS = List.of(
            Map.entry("\u00EF\u00BB\u00BF", "UTF-8"),
            Map.entry("\u00FF\u00FE\0\0", "UTF-32LE"),
            Map.entry("\0\0\u00FE\u00FF", "UTF-32BE"),
            Map.entry("\u00FF\u00FE", "UTF-16LE"),
            Map.entry("\u00FE\u00FF", "UTF-16BE"));

    private final ByteSource source;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES);

    /** The block so far. It has several pieces only where a line is longer than the buffer. */
    private final List<String> pieces = new ArrayList<>();

    private int linesInPieces;
    private boolean piecesArePlain = true;
    private boolean isAtEnd;
    private long bytesRead;
    private long linesRead;

    /**
     * A byte-order mark overrules {@code encoding}, and that overrules an XML declaration. A legacy code page is never
     * guessed.
     */
    TextDecoder(ByteSource source, @Nullable Charset encoding) throws IOException {
        this.source = source;
        this.in = source.open();
        try {
            fill();
        } catch (IOException e) {
            in.close();
            throw e;
        }
        this.decoder = charsetOf(bytes, encoding).newDecoder();
    }

    /** Whether the last block has been given. */
    boolean isDone() {
        return isAtEnd && !bytes.hasRemaining() && chars.position() == 0;
    }

    /** The last may be empty. */
    String nextBlock() throws IOException {
        while (true) {
            int searched = Math.max(0, chars.position() - 1);
            CoderResult result = decoder.decode(bytes, chars, isAtEnd);
            if (result.isError()) {
                throw malformed();
            }
            boolean isLast = isAtEnd && result.isUnderflow();
            int end = isLast ? chars.position() : endOfLastLine(searched);
            if (end > 0 || isLast) {
                takePiece(end);
                return cleanBlock();
            }
            if (result.isOverflow()) {
                takePieceOfLongLine();
            } else {
                fill();
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        isAtEnd = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        bytesRead += count;
        if (bytesRead > InputLimits.MOST_STREAMED_BYTES) {
            throw InputLimits.tooLongToStream(source);
        }
    }

    /** A carriage return at the very end is no line's end yet, since a line feed may follow. */
    private int endOfLastLine(int from) {
        char[] text = chars.array();
        for (int end = chars.position(); end > from; end--) {
            if (text[end - 1] == '\n' || (text[end - 1] == '\r' && end < chars.position())) {
                return end;
            }
        }
        return 0;
    }

    /** The last character stays, since it may be a carriage return. */
    private void takePieceOfLongLine() {
        takePiece(chars.position() - 1);
        requireNoZero(pieces.get(pieces.size() - 1));
        if ((long) pieces.size() * BUFFER_BYTES > InputLimits.mostHeldBytes()) {
            throw InputLimits.tooLongToHold("Line " + (linesRead + 1) + " of " + source);
        }
    }

    private void takePiece(int end) {
        char[] text = chars.array();
        int lines = 0;
        int unusual = 0;
        for (int i = 0; i < end; i++) {
            char next = text[i];
            if (next == '\n') {
                lines++;
            } else if ((next < ' ' || next > '~') && next != '\t') {
                unusual++;
            }
        }
        linesInPieces += lines;
        piecesArePlain &= unusual == 0;
        pieces.add(new String(text, 0, end));
        chars.flip().position(end);
        chars.compact();
    }

    private String cleanBlock() {
        String block = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
        int lines = linesInPieces;
        if (!piecesArePlain) {
            requireNoZero(block);
            // Files joined with cat carry marks in the middle too; DOS programs end a file with Ctrl-Z.
            block = composed(block.replace("\uFEFF", "")).replace("\u001A", "").replace("\r\n", "\n");
            if (block.indexOf('\r') >= 0) {
                block = block.replace('\r', '\n');
                lines = (int) block.chars().filter(next -> next == '\n').count();
            }
        }
        linesRead += lines;
        pieces.clear();
        linesInPieces = 0;
        piecesArePlain = true;
        return block;
    }

    /** An accent may be saved as part of its letter or after it. The tables for joining them are slow to load. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private InputException malformed() {
        String decoded = new String(chars.array(), 0, chars.position());
        requireNoZero(decoded + decoder.charset().decode(bytes));
        return InputException.atLine(
                lineAfter(decoded),
                "the text is not " + decoder.charset()
                        + ". Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.");
    }

    private void requireNoZero(String text) {
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw InputException.atLine(
                    lineAfter(text.substring(0, zero)),
                    "there is a zero byte, so this is not a text file. Save it as CSV or GraphML.");
        }
    }

    /** The line of the character that follows the start of a block. */
    private long lineAfter(String start) {
        return linesRead + (start + "?").lines().count();
    }

    private static Charset charsetOf(ByteBuffer bytes, @Nullable Charset encoding) {
        String start = ISO_8859_1
                .decode(bytes.slice(0, Math.min(bytes.limit(), DECLARATION_BYTES)))
                .toString();
        for (Map.Entry<String, String> mark : BYTE_ORDER_MARKS) {
            if (start.startsWith(mark.getKey())) {
                return Charset.forName(mark.getValue());
            }
        }
        Charset named = encoding != null || !start.startsWith("<?xml") ? encoding : declaredCharset(start);
        return named != null ? named : unicodeWithoutMark(bytes);
    }

    /** Only a code page: a declaration of UTF-16 that can be read byte by byte is untrue. */
    private static @Nullable Charset declaredCharset(String start) {
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)")
                .matcher(start);
        return declared.lookingAt()
                        && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : null;
    }

    /** UTF-16 has a zero byte in every separator and line end, on the side of its high half. */
    private static Charset unicodeWithoutMark(ByteBuffer bytes) {
        int sampled = Math.min(bytes.limit(), 1 << 12);
        int[] zerosBySide = new int[2];
        for (int i = 0; i < sampled; i++) {
            zerosBySide[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zerosBySide[0] - zerosBySide[1]) <= sampled / MAX_BYTES_PER_UTF16_ZERO) {
            return UTF_8;
        }
        return zerosBySide[0] > zerosBySide[1] ? UTF_16BE : UTF_16LE;
    }
}
