package org.cliqueperc.testing;

import java.util.stream.IntStream;

/** How much of a property test runs: a part in a plain build, and all of it with the {@link Slow} tests. */
public final class Effort {
    private Effort() {}

    public static int of(int quick, int all) {
        return Boolean.getBoolean(Slow.PROPERTY) ? all : quick;
    }

    public static IntStream seeds(int quick, int all) {
        return IntStream.range(0, of(quick, all));
    }
}
