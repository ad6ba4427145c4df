package org.cliqueperc.cli.read.text;

import java.util.regex.Pattern;
import org.cliqueperc.cli.read.InputException;

/** What passes for a number in a file. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final int DIGITS_OF_A_LONG = 18;

    private Numbers() {}

    /** With a decimal point or a decimal comma. */
    public static boolean isNumber(String text) {
        return isPlainDecimal(text) || NUMBER.matcher(text).matches();
    }

    /** Digits alone, and few enough for a long. */
    public static boolean isCount(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= DIGITS_OF_A_LONG;
    }

    /** NaN for text that is no number. */
    public static double parse(String text) {
        return isNumber(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** For the formats that prescribe a decimal point. */
    public static double weight(String text, long line) {
        double weight = text.contains(",") ? Double.NaN : parse(text);
        if (!Double.isFinite(weight)) {
            throw InputException.atLine(
                    line,
                    "the weight " + InputException.quote(text) + " is not a finite number with a decimal point."
                            + " Correct it.");
        }
        return weight;
    }

    /** Nearly all numbers are such as 12 or 0.5, and a loop tells those far faster than the pattern. */
    private static boolean isPlainDecimal(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '.') {
                points++;
            } else if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
    }
}
