package org.cimbra.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small drawings, written with spaces where the file has line ends. */
class DxfTest {
    private static final String LINE = "0 LINE 8 Añadido 10 1 20 2 30 9 11 2.75 21 6";

    private static String drawing(String sections, String entities) {
        return (sections + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .strip()
                .replace(' ', '\n');
    }

    private static String blocks(String blocks) {
        return "0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC";
    }

    private static List<Vector3> only(String sections, String entities) {
        List<List<Vector3>> lines = Dxf.parse(drawing(sections, entities)).lines();
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    private static void passes(List<Vector3> points, double... xy) {
        assertArrayEquals(
                xy,
                points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray(),
                1e-9);
    }

    private static List<Vector3> endsAndMiddle(List<Vector3> points) {
        return List.of(points.get(0), points.get(points.size() / 2), points.get(points.size() - 1));
    }

    @Test
    void aLineIsFlattenedAndMayHaveDecimalCommas() {
        assertThat(only("", LINE.replace('.', ','))).containsExactly(new Vector3(1, 2, 0), new Vector3(2.75, 6, 0));
    }

    @Test
    void aPolylineClosesOnlyWhenItsFlagSaysSo() {
        passes(only("", "0 LWPOLYLINE 70 128 10 0 20 0 10 3 20 0 10 3 20 4"), 0, 0, 3, 0, 3, 4);
        passes(only("", "0 LWPOLYLINE 70 129 10 0 20 0 10 3 20 0 10 3 20 4"), 0, 0, 3, 0, 3, 4, 0, 0);
        passes(
                only("", "0 POLYLINE 10 0 20 0 70 1 0 VERTEX 10 1 20 1 0 VERTEX 10 3 20 1 0 VERTEX 10 3 20 4 0 SEQEND"),
                1,
                1,
                3,
                1,
                3,
                4,
                1,
                1);
    }

    @Test
    void arcsRunAnticlockwiseEvenThroughZero() {
        passes(endsAndMiddle(only("", "0 ARC 10 1 20 1 40 2 50 270 51 90")), 1, -1, 3, 1, 1, 3);
        List<Vector3> circle = only("", "0 CIRCLE 10 1 20 1 40 2");
        passes(endsAndMiddle(circle), 3, 1, -1, 1, 3, 1);
        assertThat(circle).allSatisfy(point -> assertEquals(2, Math.hypot(point.x() - 1, point.y() - 1), 1e-9));
    }

    /** A bulge is the rise of the arc over half its chord, and is positive anticlockwise. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, -0.25, 2, 0.001})
    void aBulgeRisesByItsShareOfHalfTheChord(double bulge) {
        passes(endsAndMiddle(only("", "0 LWPOLYLINE 10 0 20 0 42 " + bulge + " 10 4 20 0")), 0, 0, 2, -2 * bulge, 4, 0);
    }

    @Test
    void anEntitySeenFromBelowIsMirroredButALineIsNot() {
        passes(only("", "0 LWPOLYLINE 10 1 20 2 10 3 20 4 230 -1"), -1, 2, -3, 4);
        passes(only("", LINE + " 230 -1"), 1, 2, 2.75, 6);
    }

    @Test
    void aBlockIsScaledAndTurnedAboutItsBasePoint() {
        String blocks = blocks(
                "0 BLOCK 2 Ñ 10 1 20 1 0 LINE 10 1 20 1 11 2 21 2 0 ENDBLK 0 BLOCK 2 outer 10 0 20 0 0 INSERT 2 ñ 10 5 20 0 0 ENDBLK");
        passes(only(blocks, "0 INSERT 2 Ñ 10 10 20 20 41 2 42 3 50 90"), 10, 20, 7, 22);
        passes(only(blocks, "0 INSERT 2 OUTER 10 0 20 1 50 180"), -5, 1, -6, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, IN", "2, FT", "4, MM", "5, CM", "6, M", "0,"})
    void theHeaderGivesTheUnit(int code, LengthUnit unit) {
        assertThat(Dxf.parse(drawing("0 SECTION 2 HEADER 9 $LUNITS 70 2 9 $INSUNITS 70 " + code + " 0 ENDSEC", LINE))
                        .unit())
                .isEqualTo(Optional.ofNullable(unit));
    }

    @Test
    void otherEntitiesAreCountedAndPaperSpaceIsLeftOut() {
        Dxf dxf = Dxf.parse(drawing("", LINE + " 0 TEXT 1 a 0 TEXT 1 b 0 HATCH " + LINE + " 67 1"));
        assertThat(dxf.lines()).hasSize(1);
        assertThat(dxf.skipped()).isEqualTo(Map.of("TEXT", 2, "HATCH", 1));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void encodingsReadAlike(String charset, boolean marked, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.dxf"),
                (marked ? "\uFEFF" : "") + drawing("", LINE).replace("\n", "\r\n"),
                Charset.forName(charset));
        passes(Dxf.read(file).lines().get(0), 1, 2, 2.75, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"O", "x1", "..2", "e", "e999", "_0", "f"})
    void aSpoiltNumberIsRefusedWithItsLine(String tail) {
        assertThatThrownBy(() -> only("", LINE.replace("2.75", "2.75" + tail)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Line 16");
    }

    @Test
    void whatIsNotAWholeDrawingIsExplained(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Dxf.parse(drawing("", LINE).replace("\n0\nEOF", "")))
                .hasMessageContaining("stops before its end");
        assertThatThrownBy(() -> Dxf.parse("0\nSECTION\nwords\nhere")).hasMessageContaining("Line 3");
        assertThatThrownBy(() -> only("", "0 TEXT 1 a")).hasMessageContaining("no lines");
        assertThatThrownBy(() -> only(blocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK"), "0 INSERT 2 A"))
                .hasMessageContaining("16 deep");
        for (String start : List.of("AC1032", "AutoCAD Binary DXF")) {
            Path file = Files.writeString(folder.resolve("d.dxf"), start);
            assertThatThrownBy(() -> Dxf.read(file)).hasMessageContaining("a DWG or a binary DXF");
        }
    }
}
