package org.cliqueperc.cli.read.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.cliqueperc.cli.read.InputLimits;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Each of these reads on through files that were joined end to end, and fails if the last is not whole. */
final class Decompression {
    private static final int BUFFER_BYTES = 1 << 16;

    private Decompression() {}

    static InputStream gzip(InputStream packed) throws IOException {
        return new GzipMembers(new BufferedInputStream(packed, BUFFER_BYTES));
    }

    static InputStream bzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER_BYTES), true);
    }

    /** The file states the size of its dictionary, so that needs a limit, which is in KiB. */
    static InputStream xz(InputStream packed) throws IOException {
        return new XZInputStream(new BufferedInputStream(packed, BUFFER_BYTES), InputLimits.mostHeldBytes() >> 10);
    }

    /**
     * The JDK's stream takes a later member that is cut in its header for the end. The library's refuses the zeros with
     * which some programs pad a file, so it gets one member at a time.
     */
    private static final class GzipMembers extends InputStream {
        private final BufferedInputStream packed;
        private @Nullable InputStream member;

        GzipMembers(BufferedInputStream packed) {
            this.packed = packed;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = member == null ? -1 : member.read(bytes, offset, length);
            while (count < 0 && skipPadding()) {
                member = new GzipCompressorInputStream(packed);
                count = member.read(bytes, offset, length);
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            packed.close();
        }

        /** Whether anything follows it. */
        private boolean skipPadding() throws IOException {
            int next;
            do {
                packed.mark(1);
                next = packed.read();
            } while (next == 0);
            packed.reset();
            return next > 0;
        }
    }
}
