package org.cliqueperc.cli.read;

/** A problem with a file or an option. The message is one line with the cause and the remedy, and all that is printed. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException atLine(long line, String problem) {
        return new InputException("Line " + line + ": " + problem);
    }

    /** Text from the file, short enough for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
