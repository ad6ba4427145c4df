package org.cliqueperc.cli.read.table;

import static org.cliqueperc.cli.read.InputException.quote;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.text.Numbers;

/** Reads the weights of a table. The decimal mark is a point or a comma, and the same throughout. */
public final class TableWeights {
    private static final Pattern DECIMALS_OR_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private final Supplier<Stream<String>> allCells;
    private final String otherRemedy;
    private boolean decimalComma;
    private boolean decimalPoint;

    /** The other remedy ends a sentence that starts with "Correct it". */
    public TableWeights(Supplier<Stream<String>> allCells, String otherRemedy) {
        this.allCells = allCells;
        this.otherRemedy = otherRemedy;
    }

    public double of(String cell, long line) {
        if (cell.isEmpty()) {
            throw InputException.atLine(line, "the weight is missing. Add it" + otherRemedy + ".");
        }
        double weight = Numbers.parse(cell);
        if (!Double.isFinite(weight)) {
            throw InputException.atLine(
                    line,
                    "the weight " + quote(cell) + " is not a plain, finite number. Correct it" + otherRemedy + ".");
        }
        boolean comma = cell.indexOf(',') >= 0;
        decimalPoint |= cell.indexOf('.') >= 0;
        if (comma && !decimalComma) {
            decimalComma = allCells.get().anyMatch(TableWeights::provesDecimalComma);
        }
        if (decimalComma ? decimalPoint : comma) {
            throw InputException.atLine(
                    line,
                    "the mark in the weight " + quote(cell) + " could set off decimals or thousands. "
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
