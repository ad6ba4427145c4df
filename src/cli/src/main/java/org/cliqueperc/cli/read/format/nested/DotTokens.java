package org.cliqueperc.cli.read.format.nested;

import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.format.Attributes;

/** The tokens of Graphviz's DOT language, with one of lookahead. */
final class DotTokens {
    private final String text;
    private int position;
    private long line = 1;
    private String token = "";
    private Kind kind = Kind.END;

    private enum Kind {
        /** A name or a keyword without quotes. */
        WORD,
        QUOTED,
        SYMBOL,
        END
    }

    DotTokens(String text) {
        this.text = text;
        advance();
    }

    long line() {
        return line;
    }

    boolean isAtEnd() {
        return kind == Kind.END;
    }

    /** Whether the next token is this symbol or keyword. */
    boolean isAt(String expected) {
        return kind != Kind.QUOTED && token.equalsIgnoreCase(expected);
    }

    /** Passes the next token if it is this symbol or keyword. */
    boolean skip(String expected) {
        boolean isThere = isAt(expected);
        if (isThere) {
            advance();
        }
        return isThere;
    }

    void require(String expected) {
        if (!skip(expected)) {
            throw missing("'" + expected + "'");
        }
    }

    /** Quoted strings may be joined with a plus. */
    String name() {
        StringBuilder name = new StringBuilder();
        do {
            if (kind != Kind.WORD && kind != Kind.QUOTED) {
                throw missing("a name");
            }
            name.append(token);
            advance();
        } while (skip("+"));
        return name.toString();
    }

    private InputException missing(String expected) {
        return InputException.atLine(
                line,
                expected + " should stand where " + (isAtEnd() ? "the file ends" : InputException.quote(token) + " is")
                        + ". Check that the file is whole DOT.");
    }

    private void advance() {
        skipBlanksAndComments();
        int start = position;
        if (start == text.length()) {
            set(Kind.END, "");
        } else if (text.charAt(start) == '"') {
            set(Kind.QUOTED, quoted());
        } else if (text.charAt(start) == '<') {
            set(Kind.QUOTED, html());
        } else if (text.startsWith("--", start) || text.startsWith("->", start)) {
            position += 2;
            set(Kind.SYMBOL, text.substring(start, position));
        } else {
            boolean isWord = isInWord(start) || text.charAt(start) == '-';
            do {
                position++;
            } while (isWord && position < text.length() && isInWord(position));
            set(isWord ? Kind.WORD : Kind.SYMBOL, text.substring(start, position));
        }
    }

    private void set(Kind nextKind, String nextToken) {
        kind = nextKind;
        token = nextToken;
    }

    /** A backslash protects a quote or joins two lines. Any other stays, as in Graphviz. */
    private String quoted() {
        StringBuilder content = new StringBuilder();
        long first = line;
        position++;
        for (char next = nextChar(first); next != '"'; next = nextChar(first)) {
            char escaped = next == '\\' ? nextChar(first) : next;
            if (next == '\\' && escaped != '"' && escaped != '\n') {
                content.append(next);
            }
            if (next != '\\' || escaped != '\n') {
                content.append(escaped);
            }
        }
        return content.toString();
    }

    /** The text of an HTML string, without its tags. */
    private String html() {
        StringBuilder content = new StringBuilder();
        long first = line;
        position++;
        for (int depth = 1; depth > 0; ) {
            char next = nextChar(first);
            depth += next == '<' ? 1 : next == '>' ? -1 : 0;
            content.append(depth == 1 && next != '>' ? next : ' ');
        }
        return Attributes.unescaped(content.toString().replaceAll("\\s+", " ").strip());
    }

    private char nextChar(long openedOn) {
        if (position == text.length()) {
            throw InputException.atLine(openedOn, "a string is not closed. Check that the file is whole DOT.");
        }
        line += text.charAt(position) == '\n' ? 1 : 0;
        return text.charAt(position++);
    }

    private boolean isInWord(int at) {
        char next = text.charAt(at);
        return Character.isLetterOrDigit(next) || next == '_' || next == '.' || next > '\u00A0';
    }

    private void skipBlanksAndComments() {
        while (position < text.length()) {
            char next = text.charAt(position);
            int end;
            if (next == '#' || text.startsWith("//", position)) {
                end = after("\n");
            } else if (text.startsWith("/*", position)) {
                end = after("*/");
            } else if (next <= ' ' || next == '\u00A0') {
                end = position + 1;
            } else {
                return;
            }
            while (position < end) {
                nextChar(line);
            }
        }
    }

    private int after(String mark) {
        int at = text.indexOf(mark, position + 1);
        return at < 0 ? text.length() : at + mark.length();
    }
}
