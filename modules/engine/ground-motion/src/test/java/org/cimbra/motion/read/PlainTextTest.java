package org.cimbra.motion.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.InputException;
import org.cimbra.motion.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns of numbers, as people save them. */
class PlainTextTest {
    private static final RecordFile.Given NOTHING = RecordFile.Given.NOTHING;
    private static final RecordFile.Given IN_G =
            new RecordFile.Given(Optional.of(AccelerationUnit.G), Optional.empty());
    private static final RecordFile.Given BOTH = new RecordFile.Given(IN_G.unit(), Optional.of(0.02));
    private static final Accelerogram EXPECTED = new Accelerogram("", 0.02, new double[] {0.1, -0.25, 0});
    private static final String TITLED = "Tiempo Aceleración\n0 0.1\n0.02 -0.25\n0.04 0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0.1\n0.02 -0.25\n0.04 0\n",
                "0,0.1\n0.02,-0.25\n0.04,0",
                "Tiempo;Aceleración\r\n0;0,1\r\n0,02;-0,25\r\n0,04;0\r\n;\r\n",
                "t\ta\n0\t0,1\n0,02\t−0,25\n0,04\t0\n",
                "\"0\",\"0,1\"\n\"0,02\",\"-0,25\"\n\"0,04\",\"0\"\n",
                "1.0D-01\n-2.5E-01\n# a remark\n0\n\n",
                "5.00 | .1\n5.02 | -.25\n5.04 | 0\n"
            })
    void separatorsAndDecimalCommasReadAlike(String text) {
        assertThat(RecordFile.parse(text, BOTH).channels()).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "g, 0.5",
        "m/s2, 4.903325",
        "cm/s², 490.3325",
        "gal, 490.3325",
        "mm/s^2, 4903.325",
        "in/sec/sec, 193.0442913",
        "g/10, 5"
    })
    void aHeaderGivesTheUnitAndTheStep(String unit, String halfG) {
        Accelerogram record = RecordFile.parse(
                        "Acceleration (" + unit + ")\ndt = 0.005 s\n0\n" + halfG + "\n0\n", NOTHING)
                .channels()
                .get(0);
        assertEquals(0.5, record.peak(), 1e-9);
        assertEquals(0.005, record.step(), 0);
    }

    @Test
    void eachColumnAfterTheTimesIsAChannelAndRoundedTimesGiveTheirMeanStep() {
        List<Accelerogram> channels = RecordFile.parse("0 1 4\n0.003 2 5\n0.007 3 6\n0.010 0 0\n", IN_G)
                .channels();
        assertThat(channels).extracting(Accelerogram::peak).containsExactly(3.0, 6.0);
        assertEquals(0.01 / 3, channels.get(1).step(), 1e-10);
    }

    @Test
    void unitsAndStepsAreNeverGuessed() {
        assertThatThrownBy(() -> RecordFile.parse(TITLED, NOTHING)).hasMessageContaining("--units");
        assertThatThrownBy(() -> RecordFile.parse("0.1\n0.2\n0\n", IN_G)).hasMessageContaining("--dt");
        assertThatThrownBy(() -> RecordFile.parse("0.1\n0.2\n0\n", NOTHING)).hasMessageContaining("neither");
        assertThatThrownBy(() -> AccelerationUnit.named("cm/s")).hasMessageContaining("not a unit");
    }

    /** A slash stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0.1/0.02 0.2/0.06 0/0.08 0 | even steps",
                "0 0.1/0.02 0.2/0.04 | Line 3 has 1",
                "time velocity/0 0.1/0.02 0.2 | not describe an acceleration",
                "Period Sa/0 0.1/0.02 0.2 | not describe an acceleration",
                "t (ms) a/0 0.1/20 0.2 | not in seconds",
                "0 0.1/0.02 10.1 | no earthquake",
                "0 0.1/0.51 0.2 | A record needs",
                "0 0.1/0.000009 0.2 | A record needs",
                "0 0.1/0.02003 0.2 | disagree",
                "t a (gal)/0 0.1/0.02 0.2 | disagree",
                "only words | no columns of numbers",
                "t,a/x,0.1/0.02,0.2/0.04,0/0.06,0 | Line 2",
                "a/NaN/0.2/0 | Line 2",
                "0.1/error/0.2/0 | Line 2"
            })
    void whatCannotBeARecordIsRefused(String text, String message) {
        assertThatThrownBy(() -> RecordFile.parse(text.replace('/', '\n'), BOTH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSpreadsheetsErrorIsNotTakenForATitle() {
        assertThatThrownBy(() -> RecordFile.parse("a\n#N/A\n0.2\n0\n", BOTH)).hasMessageContaining("Line 2");
    }

    @Test
    void theLimitsThemselvesAreRead() {
        assertEquals(
                10, RecordFile.parse("0 0\n0.5 10\n", IN_G).channels().get(0).peak(), 0);
        assertEquals(
                1e-5,
                RecordFile.parse("0 0\n0.00001 1\n", IN_G).channels().get(0).step(),
                0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"O", "x1", "..2", "e", "e999", "_0", "f"})
    void aSpoiltNumberIsNeverReadAsAnother(String tail) {
        assertThatThrownBy(() -> RecordFile.parse(TITLED.replace("0.25", "0.25" + tail) + "0.06 0.2\n", IN_G))
                .isInstanceOf(InputException.class);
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
                folder.resolve("r.txt"),
                (marked ? "\uFEFF" : "") + TITLED.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(RecordFile.read(file, IN_G).channels()).containsExactly(EXPECTED);
    }

    @Test
    void aWrittenRecordReadsBackToSixDigits(@TempDir Path folder) {
        Path file = folder.resolve("r.txt");
        RecordFile.write(new Accelerogram("", 0.005, new double[] {0.123456789, -1e-7, 0}), "Synthetic\nrecord", file);
        RecordFile back = RecordFile.read(file, NOTHING);
        assertThat(back.channels()).containsExactly(new Accelerogram("", 0.005, new double[] {0.123457, -1e-7, 0}));
        assertThat(back.synthetic()).isTrue();
        assertThat(RecordFile.parse(TITLED, IN_G).synthetic()).isFalse();
    }

    @Test
    void aWorkbookIsRefusedByName(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("r.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertThatThrownBy(() -> RecordFile.read(file, IN_G)).hasMessageContainingAll("r.xlsx", "workbook");
    }
}
