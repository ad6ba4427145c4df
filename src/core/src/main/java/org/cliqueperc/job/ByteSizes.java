package org.cliqueperc.job;

import java.util.Locale;

/** Amounts of memory as people read them. */
public final class ByteSizes {
    private static final String[] UNITS = {"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    private ByteSizes() {}

    public static String format(long bytes) {
        double amount = (double) bytes;
        int unit = 0;
        for (; amount >= 1024; unit++) {
            amount /= 1024;
        }
        return String.format(Locale.ROOT, amount < 10 && unit > 0 ? "%.1f %s" : "%.0f %s", amount, UNITS[unit]);
    }
}
