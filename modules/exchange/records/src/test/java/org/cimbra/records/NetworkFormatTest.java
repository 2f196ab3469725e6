package org.cimbra.records;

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
import java.util.stream.Collectors;
import org.cimbra.base.InputException;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.motion.read.RecordFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One motion of four samples, written here in each network's layout. */
class NetworkFormatTest {
    private static final double[] IN_G = {0.1, -0.2, 0.05, 0.05};

    /** In cm/s², in fields of ten that touch. */
    private static final String FIELDS = "  98.06650-196.13300  49.03325  49.03325\n";

    private static final String SPACED = "98.0665\n-196.133\n49.03325\n49.03325\n";

    private static final String PEER = """
        PEER NGA STRONG MOTION DATABASE RECORD
        A test, 1/1/2000, Cañón, 090
        ACCELERATION TIME SERIES IN UNITS OF G
        NPTS=      4, DT=   .0200 SEC,
          .1000E+00-.2000E+00  .5000E-01
          .5000E-01
        """;
    private static final String COSMOS =
            """
        Corrected acceleration (Format v01.20 with 2 text lines)
        Sta Chan 1: 360 deg (Rcrdr Chan 1)
          62 Real-header values follow on 11 lines, Format= (6F9.3)
        """ + (" -999.000".repeat(6) + "\n").repeat(10) + """
         -999.000   20.000
           4 acceleration pts, approx 0 secs, units=cm/sec2 (04), Format=(8F10.5)
        """ + FIELDS + "End-of-data for Chan 1\n";
    private static final String SMC = "2 CORRECTED ACCELEROGRAM\nstation = Test component= 270\n" + "*\n".repeat(9)
            + "    -32768".repeat(8) + "\n" + "    -32768".repeat(7) + "         1\n"
            + "         4" + "    -32768".repeat(7) + "\n" + ("    -32768".repeat(8) + "\n").repeat(3)
            + "  0.1700000E+39  0.5000000E+02" + "  0.1700000E+39".repeat(3) + "\n"
            + ("  0.1700000E+39".repeat(5) + "\n").repeat(9)
            + "| one comment\n" + FIELDS;
    private static final String CORRECTED = """
        CORRECTED ACCELEROGRAM
        CHAN  1:  90 DEG
            4 POINTS OF ACCEL DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC/SEC)
        """ + FIELDS + """
            4 POINTS OF VELOC DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC)
             1.000     2.000     3.000     4.000
        /&  END OF DATA FOR CHANNEL 1
        """;
    private static final String VOLUME_ONE = """
        UNCORRECTED ACCELEROGRAM DATA
        CHAN  2: L
        NO. OF POINTS =     4
        UNITS OF UNCOR ACCEL ARE SEC AND G/10.
        """ + "    0    0\n".repeat(15);
    private static final String UNCORRECTED =
            VOLUME_ONE + "   .000  1.000   .020 -2.000   .040   .500   .060   .500\n/&\n";
    private static final String ASA = """
        ARCHIVO ESTANDAR DE ACELERACION:
        ORIENTACION C1-C6 (rumbo)        : /N00E/V
        INTERVALO DE MUESTREO, C1-C6 (s) : /0.02/0.02
        NUM. TOTAL DE MUESTRAS, C1-C6    : /4/4
        UNIDADES DE LOS DATOS            : Gal (cm/s/s)
        DATOS DE ACELERACION:
        ---------+---------+
           CANAL-1   CANAL-2
        ---------+---------+
        """
            + SPACED.lines()
                    .map(value -> " ".repeat(10 - value.length()) + value + "-980.66500\n")
                    .collect(Collectors.joining());
    private static final String CISMID = """
        3. INFORMATION ABOUT THE RECORD
        SAMPLING FREQUENCY (Hz) : 50
        NUMBER OF SAMPLES : 4
        DATA UNITS : cm/s2
        5. ACCELERATION DATA
           T   EW   UD
        0.00 98.0665 -980.665
        0.02 -196.133 0
        0.04 49.03325 0
        0.06 49.03325 0
        """;
    private static final String RENAC = """
        Red de prueba (RENAC)
        Componente: E
        Frecuencia de muestreo (Hz): 50
        Unidades: cm/s^2
        __________
        """ + SPACED;
    private static final String ESM = """
        EVENT_NAME: TEST
        SAMPLING_INTERVAL_S: 0.020000
        NDATA: 4
        STREAM: HNE
        UNITS: cm/s^2
        DATA_TYPE: ACCELERATION
        USER5:
        """ + SPACED;

    /** A count is a thousandth of g, over an offset of 7000. */
    private static final String KNET = """
        Origin Time       2000/01/01 00:00:00
        Sampling Freq(Hz) 50Hz
        Duration Time(s)  0.08
        Dir.              N-S
        Scale Factor      1961.33(gal)/2000
        Memo.
            7100     6800     7050     7050
        """;

    private static final Map<String, String> FILES = Map.of(
            "PEER",
            PEER,
            "COSMOS",
            COSMOS,
            "USGS SMC",
            SMC,
            "CSMIP V2",
            CORRECTED,
            "CSMIP V1",
            UNCORRECTED,
            "ASA 2.0",
            ASA,
            "CISMID",
            CISMID,
            "RENAC",
            RENAC,
            "ESM",
            ESM,
            "K-NET",
            KNET);

    private static RecordFile read(String text) {
        return RecordFile.parse(text, RecordFile.Given.NOTHING);
    }

    private static void holdsTheMotion(RecordFile file) {
        assertArrayEquals(IN_G, file.channels().get(0).samples(), 1e-12);
        assertEquals(0.02, file.channels().get(0).step(), 1e-12);
    }

    @Test
    void everyInstalledFormatHasASample() {
        assertThat(RecordFormat.installed())
                .extracting(RecordFormat::name)
                .containsExactlyInAnyOrderElementsOf(FILES.keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "PEER, 090",
        "COSMOS, 360 deg",
        "USGS SMC, 270",
        "CSMIP V2, 90 DEG",
        "CSMIP V1, L",
        "ASA 2.0, N00E/V",
        "CISMID, EW/UD",
        "RENAC, E",
        "ESM, HNE",
        "K-NET, N-S"
    })
    void aFileGivesItsFormatChannelsStepAndSamples(String format, String names) {
        RecordFile file = read(FILES.get(format));
        assertThat(file.format()).isEqualTo(format);
        assertThat(file.channels()).extracting(Accelerogram::name).containsExactly(names.split("/", -1));
        holdsTheMotion(file);
        file.channels().stream().skip(1).forEach(vertical -> assertEquals(1, vertical.peak(), 1e-12));
    }

    @Test
    void olderAndNewerHeadersReadAlike() {
        holdsTheMotion(read(PEER.replace("NPTS=      4, DT=   .0200 SEC,", "   4   .0200   NPTS, DT")));
        holdsTheMotion(read(VOLUME_ONE
                + " 4 Accelerogram points at 50 pts/sec in units of g.\n  .100000-0.200000  .050000  .050000\n/&\n"));
        holdsTheMotion(read(CORRECTED
                .replace("(UNITS: CM/SEC/SEC)", "")
                .replace("DEG\n", "DEG\nPEAK ACCELERATION = -196.133 CM/SEC/SEC\n")));
    }

    @Test
    void channelsMayFollowEachOther() {
        assertThat(read(CORRECTED + CORRECTED.replace("90 DEG", "UP")).channels())
                .extracting(Accelerogram::name)
                .containsExactly("90 DEG", "UP");
        assertThat(read(COSMOS + COSMOS.replace("acceleration pts", "velocity pts"))
                        .channels())
                .hasSize(1);
    }

    /** RENAC's files give no count, so a cut between two of their lines cannot be seen. */
    @ParameterizedTest
    @ValueSource(strings = {"PEER", "COSMOS", "USGS SMC", "CSMIP V2", "CSMIP V1", "ASA 2.0", "CISMID", "ESM", "K-NET"})
    void aFileCutAfterAnyLineIsRefused(String format) {
        List<String> lines = FILES.get(format).lines().toList();
        for (int kept = 1; kept < lines.size(); kept++) {
            String cut = String.join("\n", lines.subList(0, kept));
            assertThatThrownBy(() -> read(cut), "%d lines", kept).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PEER | ACCELERATION | VELOCITY | not describe an acceleration",
                "PEER | 4, DT | 3, DT | announces 3 values",
                "PEER | 4, DT | 6, DT | announces 6 values",
                "PEER | 4, DT | 2000001, DT | more than",
                "COSMOS | acceleration pts | velocity pts | not describe an acceleration",
                "COSMOS | 20.000 | -9.000 | dt (62)",
                "USGS SMC | 2 CORRECTED ACCELEROGRAM | 3 VELOCITY | not describe an acceleration",
                "USGS SMC | 0.5000000E+02 | 0.1700000E+39 | samples/s",
                "CSMIP V2 | -196.13300 | -196.1x300 | Line 4",
                "CSMIP V1 | .040 | .055 | even steps",
                "ASA 2.0 | /4/4 | /4/3 | the same count",
                "ASA 2.0 | Gal (cm/s/s) | cuentas | known unit",
                "CISMID | SAMPLING FREQUENCY | RATE | SAMPLING FREQUENCY",
                "RENAC | -196.133 | sin dato | Line 7 has text",
                "ESM | ACCELERATION | DISPLACEMENT | not describe an acceleration",
                "ESM | cm/s^2 | g | no earthquake",
                "K-NET | 0.08 | 0.1 | announces 5 values"
            })
    void aChangedFileIsRefusedWithItsReason(String format, String from, String to, String message) {
        assertThatThrownBy(() -> read(FILES.get(format).replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"O", "x1", "..2", "e", "e999", "_0", "f"})
    void aSpoiltNumberIsNeverReadAsAnother(String tail) {
        assertThatThrownBy(() -> read(PEER.replace(".2000E+00", ".2" + tail))).isInstanceOf(InputException.class);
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
        for (String text : FILES.values()) {
            holdsTheMotion(RecordFile.read(
                    Files.writeString(
                            folder.resolve("r"),
                            (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
                            Charset.forName(charset)),
                    RecordFile.Given.NOTHING));
        }
    }
}
