package org.cliqueperc.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.cli.read.InputException;

/** Parses {@code --intensity}. The steps of a sweep are added in decimal, so that 0.1 and two steps of 0.1 are 0.3. */
final class Intensities {
    private static final int MOST_STEPS = 1000;

    private Intensities() {}

    /** Returns the thresholds in ascending order. A sweep runs from FROM towards TO, whichever is higher. */
    static List<Double> parse(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 1) {
            return List.of(number(parts[0], text).doubleValue());
        }
        if (parts.length != 3 || number(parts[2], text).signum() == 0) {
            throw malformed(text);
        }
        BigDecimal from = number(parts[0], text);
        BigDecimal span = number(parts[1], text).subtract(from);
        BigDecimal step = number(parts[2], text);
        double steps = span.abs().divide(step, MathContext.DECIMAL128).doubleValue();
        if (steps > MOST_STEPS) {
            throw new InputException(
                    "--intensity " + text + " has more than " + MOST_STEPS + " steps. Give a larger STEP.");
        }
        List<Double> thresholds = new ArrayList<>();
        for (long i = 0; i <= steps; i++) {
            thresholds.add(from.add(step.multiply(BigDecimal.valueOf(i * span.signum())))
                    .doubleValue());
        }
        return thresholds.stream().distinct().sorted().toList();
    }

    private static BigDecimal number(String part, String text) {
        try {
            BigDecimal number = BigDecimal.valueOf(Double.parseDouble(part));
            if (number.signum() < 0) {
                throw malformed(text);
            }
            return number;
        } catch (NumberFormatException e) {
            throw malformed(text);
        }
    }

    private static InputException malformed(String text) {
        return new InputException("--intensity is '" + text
                + "'. Give a number of 0 or more, or FROM:TO:STEP with a STEP above 0, such as 0.1:0.4:0.05.");
    }
}
