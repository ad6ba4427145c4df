package org.cliqueperc.cli.read;

import static org.cliqueperc.cli.read.InputException.quote;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the weights of a table. The decimal mark is a point or a comma, and the same throughout. */
final class Weights {
    private static final Pattern DECIMALS_OR_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private final Supplier<Stream<String>> allCells;
    private final String otherRemedy;
    private boolean decimalComma;
    private boolean decimalPoint;

    /** The other remedy ends a sentence that starts with "Correct it". */
    Weights(Supplier<Stream<String>> allCells, String otherRemedy) {
        this.allCells = allCells;
        this.otherRemedy = otherRemedy;
    }

    double of(Row row, int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            throw row.error("the weight is missing. Add it" + otherRemedy + ".");
        }
        double weight = Numbers.parse(cell);
        if (!Double.isFinite(weight)) {
            throw row.error(
                    "the weight " + quote(cell) + " is not a plain, finite number. Correct it" + otherRemedy + ".");
        }
        boolean comma = cell.indexOf(',') >= 0;
        decimalPoint |= cell.indexOf('.') >= 0;
        if (comma && !decimalComma) {
            decimalComma = allCells.get().anyMatch(Weights::provesDecimalComma);
        }
        if (decimalComma ? decimalPoint : comma) {
            throw row.error("the mark in the weight " + quote(cell) + " could set off decimals or thousands. "
                    + "Write all weights with a decimal point and no grouping.");
        }
        return weight;
    }

    private static boolean provesDecimalComma(String cell) {
        return cell.contains(",")
                && Numbers.isNumber(cell)
                && !DECIMALS_OR_THOUSANDS.matcher(cell).matches();
    }
}
