package org.cimbra.schedules;

import java.util.List;

/**
 * A row of a spreadsheet.
 *
 * @param number as the spreadsheet shows it
 */
public record Line(int number, List<Cell> cells) {
    /** {@code exact} marks a number that the file holds as a number, written here with a decimal point. */
    public record Cell(String text, boolean exact) {}

    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : new Cell("", false);
    }

    boolean isBlank() {
        return cells.stream().allMatch(cell -> cell.text.isEmpty());
    }
}
