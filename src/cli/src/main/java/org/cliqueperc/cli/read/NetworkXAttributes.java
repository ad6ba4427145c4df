package org.cliqueperc.cli.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NetworkX ends each line of an edge list with a Python dictionary, as in {@code a b {'weight': 2}}. */
final class NetworkXAttributes {
    private static final Pattern DICTIONARY = Pattern.compile("([ \t,;|])\\{('.*)?}\\h*$", Pattern.MULTILINE);
    private static final Pattern WEIGHT = Pattern.compile("'weight': (?:np\\.\\w+\\()?'?([^,}')]*)");

    private NetworkXAttributes() {}

    /** The text with each dictionary replaced by its weight, or by nothing if none has one. Other text is unchanged. */
    static String asColumn(String text) {
        boolean applies = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .filter(DICTIONARY.asPredicate())
                .isPresent();
        if (!applies) {
            return text;
        }
        boolean weighted = WEIGHT.matcher(text).find();
        return DICTIONARY.matcher(text).replaceAll(dictionary -> {
            Matcher weight = WEIGHT.matcher(dictionary.group());
            return weighted
                    ? Matcher.quoteReplacement(dictionary.group(1) + (weight.find() ? weight.group(1) : "1"))
                    : "";
        });
    }
}
