package org.cliqueperc.cli.read.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.unpack.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * The clean text of a source, in blocks of whole lines. Only the first block is held, so most guesses about a file cost
 * nothing, and each pass beyond it reads the source again.
 */
public final class InputText implements Iterable<String>, AutoCloseable {
    private final ByteSource source;
    private final @Nullable Charset encoding;
    private final List<TextDecoder> opened = new ArrayList<>();
    private final String head;
    private final boolean headIsAll;

    /** The decoder that gave the head, until a pass goes on with it. */
    private @Nullable TextDecoder afterHead;

    public InputText(ByteSource source, @Nullable Charset encoding) {
        this.source = source;
        this.encoding = encoding;
        try {
            TextDecoder decoder = open();
            String start = nextBlock(decoder);
            // A block may be one short line where a very long one follows.
            this.head = decoder.isDone() ? start : start + nextBlock(decoder);
            this.headIsAll = decoder.isDone();
            this.afterHead = decoder;
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    /** The first lines, which are some 250,000 characters or more unless they are all. */
    public String head() {
        return head;
    }

    /** For the formats that cannot be read as a stream. */
    public String whole() {
        List<String> blocks = new ArrayList<>();
        long length = 0;
        for (String block : this) {
            length += block.length();
            if (length > InputLimits.mostHeldBytes()) {
                throw InputLimits.tooLongToHold(source);
            }
            blocks.add(block);
        }
        return String.join("", blocks);
    }

    @Override
    public Iterator<String> iterator() {
        return new Pass();
    }

    /** Ends the passes that were given up half way. */
    @Override
    public void close() {
        List.copyOf(opened).forEach(this::close);
    }

    private void close(TextDecoder decoder) {
        opened.remove(decoder);
        try {
            decoder.close();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private TextDecoder open() {
        try {
            TextDecoder decoder = new TextDecoder(source, encoding);
            opened.add(decoder);
            return decoder;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private String nextBlock(TextDecoder decoder) {
        try {
            String block = decoder.nextBlock();
            if (decoder.isDone()) {
                close(decoder);
            }
            return block;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private TextDecoder decoderAfterHead() {
        TextDecoder decoder = afterHead;
        afterHead = null;
        if (decoder == null) {
            decoder = open();
            nextBlock(decoder);
            nextBlock(decoder);
        }
        return decoder;
    }

    private final class Pass implements Iterator<String> {
        private boolean isPastHead;
        private @Nullable TextDecoder decoder;

        @Override
        public boolean hasNext() {
            return !isPastHead || (decoder == null ? !headIsAll : !decoder.isDone());
        }

        @Override
        public String next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (!isPastHead) {
                isPastHead = true;
                return head;
            }
            if (decoder == null) {
                decoder = decoderAfterHead();
            }
            return nextBlock(decoder);
        }
    }
}
