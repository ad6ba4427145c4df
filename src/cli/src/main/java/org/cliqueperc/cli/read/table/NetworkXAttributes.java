package org.cliqueperc.cli.read.table;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.cliqueperc.cli.read.text.InputText;

/** NetworkX ends each line of an edge list with a Python dictionary, as in {@code a b {'weight': 2}}. */
final class NetworkXAttributes {
    private static final Pattern DICTIONARY = Pattern.compile("([ \t,;|])\\{('.*)?}\\h*$", Pattern.MULTILINE);
    private static final Pattern WEIGHT = Pattern.compile("'weight': (?:np\\.\\w+\\()?'?([^,}')]*)");

    private NetworkXAttributes() {}

    /** What replaces each dictionary in a block by its weight, or by nothing if none has one. Other text is unchanged. */
    static UnaryOperator<String> asColumn(InputText text) {
        boolean applies = text.head()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .filter(DICTIONARY.asPredicate())
                .isPresent();
        if (!applies) {
            return UnaryOperator.identity();
        }
        boolean weighted = StreamSupport.stream(text.spliterator(), false).anyMatch(WEIGHT.asPredicate());
        return block -> DICTIONARY.matcher(block).replaceAll(dictionary -> {
            Matcher weight = WEIGHT.matcher(dictionary.group());
            return weighted
                    ? Matcher.quoteReplacement(dictionary.group(1) + (weight.find() ? weight.group(1) : "1"))
                    : "";
        });
    }
}
