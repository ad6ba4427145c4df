package org.cliqueperc.cli.read;

import java.util.List;

/** The trimmed cells of one record, without trailing empty ones, and the line of the file on which it starts. */
record Row(long line, List<String> cells) {
    /** The cell at a position from 0, or an empty string beyond the last. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
        return cells.size();
    }

    Row withoutFirstCell() {
        return new Row(line, cells.subList(1, cells.size()));
    }

    /** The cell as a whole number from 0. */
    long whole(int column, String meaning) {
        if (!Numbers.isCount(cell(column))) {
            throw error(meaning + " should stand where "
                    + (cell(column).isEmpty() ? "the line ends" : InputException.quote(cell(column)) + " is")
                    + ". Give a whole number.");
        }
        return Long.parseLong(cell(column));
    }

    InputException error(String problem) {
        return InputException.atLine(line, problem);
    }
}
