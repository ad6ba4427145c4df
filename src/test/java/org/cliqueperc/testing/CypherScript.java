package org.cliqueperc.testing;

import java.util.List;
import java.util.regex.Pattern;

/** Splits this project's scripts, in which a semicolon at the end of a line ends a statement. */
public final class CypherScript {
    private static final Pattern COMMENT_LINE = Pattern.compile("^\\h*//.*$", Pattern.MULTILINE);
    private static final Pattern STATEMENT_END = Pattern.compile(";\\h*$", Pattern.MULTILINE);

    private CypherScript() {}

    public static List<String> statements(String script) {
        return STATEMENT_END
                .splitAsStream(COMMENT_LINE.matcher(script).replaceAll(""))
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .toList();
    }
}
