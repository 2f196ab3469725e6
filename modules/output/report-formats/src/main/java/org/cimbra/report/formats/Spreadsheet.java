package org.cimbra.report.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.output.Table;
import org.cimbra.output.report.Span;
import org.cimbra.report.Provenance;

/** An XLSX workbook. Numbers are unrounded numbers, and text is text: no cell is ever a formula. */
final class Spreadsheet implements Closeable {
    private static final int HEADER_ROW = 2;
    private static final int ROWS_ON_A_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - HEADER_ROW - 1;
    private static final int ROWS_SAMPLED = 1000;
    private static final int WIDEST = 60;
    private static final int LINE_HEIGHT = 15;
    private static final int TALLEST_ROW = 409;

    /** Text of this form is the format's own escape for a character. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook book = new SXSSFWorkbook();
    private final Map<String, CellStyle> numberStyles = new HashMap<>();
    private final Display display;
    private final CellStyle plain = textStyle(false, true);
    private final CellStyle bold = textStyle(true, false);
    private final CellStyle header = textStyle(true, true);
    private final CellStyle link = textStyle(false, true);

    Spreadsheet(Display display) {
        this.display = display;
        header.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(Palette.hex(Palette.HEADER_FILL))));
        header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        Font underlined = book.createFont();
        underlined.setUnderline(Font.U_SINGLE);
        link.setFont(underlined);
        book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator(Provenance.program());
    }

    /** The sheet that says what the others hold. */
    final class Index {
        private final Sheet sheet;

        private Index(Sheet sheet) {
            this.sheet = sheet;
        }

        void title(String label, String text) {
            Row row = sheet.createRow(sheet.getLastRowNum() + (sheet.getLastRowNum() < 0 ? 1 : 2));
            put(row, 0, label, header);
            put(row, 1, text, header);
        }

        Cell line(String label, String text) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            put(row, 0, label, plain);
            return put(row, 1, text, plain);
        }

        /** Adds a table, on as many sheets as its rows take. */
        void table(String number, Table table) {
            String title = table.title().in(display);
            for (int from = 0; from < table.size(); from += ROWS_ON_A_SHEET) {
                String label = from == 0 ? number : number + "-" + (from / ROWS_ON_A_SHEET + 1);
                String name = (label + " " + title).replaceAll("[^\\p{L}\\p{N}.,()-]+", " ");
                name = name.substring(0, Math.min(31, name.length())).strip();
                fill(book.createSheet(name), table, from);
                Hyperlink target = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
                target.setAddress("'" + name + "'!A1");
                Cell cell = line(label, title);
                cell.setHyperlink(target);
                cell.setCellStyle(link);
            }
        }
    }

    Index index(String name) {
        Sheet sheet = sheet(book.createSheet(name));
        sheet.setColumnWidth(0, 24 * 256);
        sheet.setColumnWidth(1, 110 * 256);
        return new Index(sheet);
    }

    private static Sheet sheet(Sheet sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        return sheet;
    }

    private void fill(Sheet sheet, Table table, int from) {
        int end = Math.min(table.size(), from + ROWS_ON_A_SHEET);
        int step = Math.max(1, (end - from) / ROWS_SAMPLED);
        List<Table.Row> sample = IntStream.iterate(from, row -> row < end, row -> row + step)
                .mapToObj(table::row)
                .toList();
        put(sheet(sheet).createRow(0), 0, table.title().in(display), bold);
        Row headers = sheet.createRow(HEADER_ROW);
        List<Digits> digits = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            int index = column;
            List<Text> cells =
                    sample.stream().map(row -> row.cells().get(index)).toList();
            String name = table.columns().get(column).header(display);
            digits.add(Digits.of(cells, display.units()));

            int longest = cells.stream()
                    .mapToInt(cell -> Table.shown(cell, display).length())
                    .max()
                    .orElse(0);
            sheet.setColumnWidth(
                    column,
                    256 * (3 + Math.min(WIDEST, Math.max(Math.max(9, longest), Math.min(18, name.length() + 2)))));
            put(headers, column, name, header);
        }
        for (int index = from; index < end; index++) {
            Row row = sheet.createRow(HEADER_ROW + 1 + index - from);
            List<Text> cells = table.row(index).cells();
            for (int column = 0; column < cells.size(); column++) {
                put(row, column, cells.get(column), digits.get(column));
            }
        }
        sheet.createFreezePane(0, HEADER_ROW + 1);
        sheet.setAutoFilter(new CellRangeAddress(
                HEADER_ROW, HEADER_ROW + end - from, 0, table.columns().size() - 1));
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
    }

    private void put(Row row, int column, Text content, Digits digits) {
        OptionalDouble number = Table.number(content, display.units());
        if (number.isPresent() && Double.isFinite(number.getAsDouble())) {
            Cell cell = row.createCell(column);
            cell.setCellValue(number.getAsDouble());
            cell.setCellStyle(numberStyles.computeIfAbsent(digits.pattern(number.getAsDouble()), this::numberStyle));
        } else {
            String text = Table.shown(content, display);
            if (!text.isEmpty()) {
                put(row, column, text, plain);
            }
        }
    }

    private static Cell put(Row row, int column, String text, CellStyle style) {
        String safe = ESCAPE.matcher(Span.of(text).text()).replaceAll("_x005F_");
        int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        Cell cell = row.createCell(column);
        cell.setCellValue(
                safe.length() > most ? Span.of(safe.substring(0, most - 1)).text() + "…" : safe);
        cell.setCellStyle(style);
        // Not every program fits a row to its text on opening.
        double across = row.getSheet().getColumnWidth(column) / 256.0;
        double lines = text.lines()
                .mapToDouble(line -> Math.max(1, Math.ceil(line.length() / (across - 2))))
                .sum();
        if (style.getWrapText() && lines > 1) {
            row.setHeightInPoints(
                    (float) Math.min(TALLEST_ROW, Math.max(row.getHeightInPoints(), LINE_HEIGHT * lines)));
        }
        return cell;
    }

    private CellStyle numberStyle(String pattern) {
        CellStyle style = book.createCellStyle();
        style.setFont(book.getFontAt(plain.getFontIndex()));
        style.setDataFormat(book.createDataFormat().getFormat(pattern));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    /** Quoted, so that it stays text even when its cell is edited. */
    private CellStyle textStyle(boolean strong, boolean wraps) {
        Font font = book.createFont();
        font.setBold(strong);
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setQuotePrefixed(true);
        style.setWrapText(wraps);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    void write(OutputStream out) throws IOException {
        book.setZip64Mode(org.apache.commons.compress.archivers.zip.Zip64Mode.AsNeeded);
        book.write(out);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
