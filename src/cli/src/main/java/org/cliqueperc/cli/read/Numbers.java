package org.cliqueperc.cli.read;

import java.util.regex.Pattern;

/** What passes for a number in a file. */
final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final int DIGITS_OF_A_LONG = 18;

    private Numbers() {}

    /** With a decimal point or a decimal comma. */
    static boolean isNumber(String text) {
        return isCount(text) || NUMBER.matcher(text).matches();
    }

    /** Digits alone, and few enough for a long. */
    static boolean isCount(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= DIGITS_OF_A_LONG;
    }

    /** NaN for text that is no number. */
    static double parse(String text) {
        return isNumber(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** For the formats that prescribe a decimal point. */
    static double weight(String text, long line) {
        double weight = text.contains(",") ? Double.NaN : parse(text);
        if (!Double.isFinite(weight)) {
            throw InputException.atLine(
                    line,
                    "the weight " + InputException.quote(text) + " is not a finite number with a decimal point."
                            + " Correct it.");
        }
        return weight;
    }
}
