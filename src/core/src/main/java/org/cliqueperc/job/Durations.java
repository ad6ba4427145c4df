package org.cliqueperc.job;

import java.math.BigDecimal;
import java.math.MathContext;

/** Estimated times as people read them. */
public final class Durations {
    private static final String[] UNITS = {"second", "minute", "hour", "day", "year"};
    private static final double[] SECONDS = {1, 60, 3600, 86_400, 31_557_600};
    private static final double MOST_YEARS = 1e6;

    private Durations() {}

    /** To two digits, as in {@code 1.5 hours}. */
    public static String roughly(double seconds) {
        if (seconds < 1) {
            return "under a second";
        }
        int unit = SECONDS.length - 1;
        if (seconds > MOST_YEARS * SECONDS[unit]) {
            return "over a million years";
        }
        while (seconds < SECONDS[unit]) {
            unit--;
        }
        String amount = BigDecimal.valueOf(seconds / SECONDS[unit])
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        return amount + " " + UNITS[unit] + (amount.equals("1") ? "" : "s");
    }
}
