package org.cliqueperc.cli.read.text;

import java.util.List;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.InputException;

/** The trimmed cells of one record, without trailing empty ones, and the line of the file on which it starts. */
public record Row(long line, List<String> cells) {
    /** The cell at a position from 0, or an empty string beyond the last. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    public List<String> endsAt(Columns columns) {
        return List.of(cell(columns.source()), cell(columns.target()));
    }

    public Row withoutFirstCell() {
        return new Row(line, cells.subList(1, cells.size()));
    }

    /** The cell as a whole number from 0. */
    public long whole(int column, String meaning) {
        if (!Numbers.isCount(cell(column))) {
            throw error(meaning + " should stand where "
                    + (cell(column).isEmpty() ? "the line ends" : InputException.quote(cell(column)) + " is")
                    + ". Give a whole number.");
        }
        return Long.parseLong(cell(column));
    }

    public InputException error(String problem) {
        return InputException.atLine(line, problem);
    }
}
