package org.cliqueperc.job;

import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Bounds a single array on a JVM that an {@code OutOfMemoryError} would end. G1 does not move large arrays, so a heap with
 * room to spare may have no block for one more. Elsewhere that error is caught, and any size may be tried.
 */
final class ArraySizeLimit {
    private static final long SAFE_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private ArraySizeLimit() {}

    /** Loaded on first use, because asking the JVM takes longer than a small job. */
    private static final class Fatal {
        static final Optional<String> OPTION = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(Pattern.compile("^-XX:(\\+Exit|\\+Crash)?OnOutOfMemoryError")
                        .asPredicate())
                .map(argument -> argument.split("=", -1)[0])
                .findFirst();
    }

    /** The bytes, or as many of them as may be tried in one block. */
    static long clamp(long bytes) {
        return bytes > SAFE_BYTES && Fatal.OPTION.isPresent() ? SAFE_BYTES : bytes;
    }

    /** Why a block beyond {@link #clamp} is refused. */
    static String limitInWords() {
        return "it needs over " + ByteSizes.format(SAFE_BYTES)
                + " in one block, and cliqueperc risks only an eighth of the heap under " + Fatal.OPTION.orElseThrow();
    }
}
