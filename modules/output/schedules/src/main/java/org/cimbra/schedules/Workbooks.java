package org.cimbra.schedules;

import static org.cimbra.schedules.Texts.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.output.Table;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads and writes XLSX files. A formula is read by its stored result, and none is ever written. */
final class Workbooks {
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int MOST_SHEETS = 30;

    private Workbooks() {}

    /** Streams each sheet, so that a large one needs little memory. */
    static List<Lines> read(Path file) {
        List<Lines> sheets = new ArrayList<>();
        try (OPCPackage archive = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
            XSSFReader reader = new XSSFReader(archive);
            ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(archive, false);
            for (Iterator<InputStream> each = reader.getSheetsData(); each.hasNext() && sheets.size() < MOST_SHEETS; ) {
                try (InputStream sheet = each.next()) {
                    Collector cells = new Collector();
                    XMLReader parser = XMLHelper.newXMLReader();
                    parser.setContentHandler(
                            new XSSFSheetXMLHandler(reader.getStylesTable(), strings, cells, cells.unrounded, false));
                    parser.parse(new InputSource(sheet));
                    sheets.add(new Lines(cells.rows, false));
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            throw new InputException(TEXT.get("damaged-workbook"));
        }
        return sheets;
    }

    private static final class Collector implements XSSFSheetXMLHandler.SheetContentsHandler {
        final List<Line> rows = new ArrayList<>();
        private final List<Line.Cell> cells = new ArrayList<>();
        private boolean exact;

        /** A date stays as it is shown, and so is never taken for a number. */
        final DataFormatter unrounded = new DataFormatter(Locale.ROOT) {
            @Override
            public String formatRawCellContents(double value, int index, String format) {
                exact = !DateUtil.isADateFormat(index, format);
                return exact
                        ? TypedNumber.write(new BigDecimal(value, new MathContext(15)).doubleValue())
                        : super.formatRawCellContents(value, index, format);
            }
        };

        @Override
        public void startRow(int row) {
            cells.clear();
        }

        @Override
        public void endRow(int row) {
            Lines.add(rows, new Line(row + 1, List.copyOf(cells)));
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
            int column = reference == null ? cells.size() : new CellReference(reference).getCol();
            if (column < Lines.MOST_COLUMNS && text != null) {
                while (cells.size() < column) {
                    cells.add(new Line.Cell("", false));
                }
                cells.add(exact ? new Line.Cell(text, true) : Lines.typed(text));
            }
            exact = false;
        }
    }

    static void write(Table table, Display display, OutputStream out) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            CellStyle quoted = book.createCellStyle();
            quoted.setQuotePrefixed(true);
            SXSSFSheet sheet = book.createSheet(
                    WorkbookUtil.createSafeSheetName(table.title().in(display)));
            sheet.createFreezePane(1, 1);
            for (int index = -1; index < table.size(); index++) {
                SXSSFRow row = sheet.createRow(index + 1);
                List<Text> cells = index < 0
                        ? table.columns().stream()
                                .map(column -> Text.of(column.header(display)))
                                .toList()
                        : table.row(index).cells();
                for (int column = 0; column < cells.size(); column++) {
                    OptionalDouble number = Table.number(cells.get(column), display.units());
                    String text = number.isPresent() ? "" : cells.get(column).in(display);
                    if (number.isPresent()) {
                        row.createCell(column)
                                .setCellValue(new BigDecimal(number.getAsDouble(), new MathContext(14)).doubleValue());
                    } else if (!text.isEmpty()) {
                        SXSSFCell cell = row.createCell(column);
                        cell.setCellValue(ESCAPE.matcher(text.substring(0, Math.min(30_000, text.length())))
                                .replaceAll("_x005F_"));
                        cell.setCellStyle(quoted);
                    }
                    if (index < 0) {
                        sheet.setColumnWidth(
                                column, 256 * Math.min(60, Math.max(column < 3 ? 22 : 10, text.length() + 3)));
                    }
                }
            }
            book.setZip64Mode(org.apache.commons.compress.archivers.zip.Zip64Mode.AsNeeded);
            book.write(out);
        }
    }
}
