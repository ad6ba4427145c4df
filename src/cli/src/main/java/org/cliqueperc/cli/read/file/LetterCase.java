package org.cliqueperc.cli.read.file;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cliqueperc.cli.read.InputException;

/** Finds names such as Ann and ann, which are two nodes but are often meant as one. */
final class LetterCase {
    private LetterCase() {}

    static Optional<String> note(List<String> names) {
        // Of two such names at least one has a capital, so a graph of numbers needs no table.
        Map<String, String> withCapitals = new HashMap<>();
        for (String name : names) {
            String lower = name.toLowerCase(Locale.ROOT);
            if (!lower.equals(name)) {
                withCapitals.putIfAbsent(lower, name);
            }
        }
        if (withCapitals.isEmpty()) {
            return Optional.empty();
        }
        String example = "";
        long others = -1;
        for (String name : names) {
            String first = withCapitals.getOrDefault(name.toLowerCase(Locale.ROOT), name);
            if (!first.equals(name) && others++ < 0) {
                example = InputException.quote(first) + " and " + InputException.quote(name);
            }
        }
        return others < 0
                ? Optional.empty()
                : Optional.of(example + " differ only in letter case and are read as two nodes"
                        + (others == 0
                                ? ""
                                : others == 1 ? ", as is 1 more such pair" : ", as are " + others + " more such pairs")
                        + ". If they are one, spell it alike.");
    }
}
