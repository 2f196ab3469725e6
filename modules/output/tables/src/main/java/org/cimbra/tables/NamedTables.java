package org.cimbra.tables;

import static org.cimbra.tables.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.output.Table;

/** Tables and columns that are named by this package's messages {@code table.ID} and {@code column.NAME}. */
final class NamedTables {
    private NamedTables() {}

    static Table table(String id, String columnNames, List<Table.Row> rows) {
        return Table.of(id, TEXT.get("table." + id), Table.columns(TEXT, columnNames), rows);
    }

    static Table.Column column(String name) {
        return column(name, Dimension.NONE);
    }

    static Table.Column column(String name, Dimension dimension) {
        return new Table.Column(TEXT.get("column." + name), dimension);
    }
}
