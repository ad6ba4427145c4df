package org.cliqueperc.cli.write;

import java.math.BigDecimal;

/** Words numbers, and keeps a name from a file mere text, wherever it is written. */
public final class Text {
    private static final int MOST_WRITTEN_ZEROS = 17;

    private Text() {}

    public static String count(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }

    /** For a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    /** As a user would type it: 2 and 0.0005, not 2.0 and 5.0E-4. */
    public static String number(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > MOST_WRITTEN_ZEROS ? Double.toString(value) : decimal.toPlainString();
    }

    /** On one line, and without what would steer a terminal or break XML. */
    public static String printable(String text) {
        int plain = 0;
        while (plain < text.length() && isPrintable(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder printable = new StringBuilder();
        text.codePoints()
                .map(code -> isPrintable(code) ? code : Character.isWhitespace(code) ? ' ' : '\uFFFD')
                .forEach(printable::appendCodePoint);
        return printable.toString();
    }

    /** For the content of an XML or HTML element, or an attribute in double quotes. */
    public static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A JSON string that can stand in a script element. */
    public static String json(String text) {
        return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("<", "\\u003c") + '"';
    }

    /** Behind an apostrophe if a spreadsheet would run it as a formula. A signed number is none. */
    static String cell(String text) {
        boolean formula =
                !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !text.matches("[-+]\\d+(\\.\\d+)?");
        return formula ? "'" + text : text;
    }

    private static boolean isPrintable(int code) {
        return !Character.isISOControl(code)
                && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE)
                && code != 0xFFFE
                && code != 0xFFFF;
    }
}
