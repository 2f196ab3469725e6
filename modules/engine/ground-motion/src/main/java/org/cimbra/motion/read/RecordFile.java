package org.cimbra.motion.read;

import static org.cimbra.motion.read.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.document.JsonFile;
import org.cimbra.document.TextDecoder;
import org.cimbra.document.WholeFile;
import org.cimbra.motion.Accelerogram;

/** The acceleration channels of a file, in its order. {@code synthetic} is whether its header says that they are. */
public record RecordFile(String format, List<Accelerogram> channels, boolean synthetic) {
    /** The code of the error for a file that does not say its unit or its step. */
    public static final String NEEDS_MORE = "needs-units";

    private static final int LARGEST_MEGABYTES = 64;
    private static final double MOST_G = 10;

    private static final String PLAIN = "text";

    /** The format in the reader's words. */
    public Text formatName() {
        return format.equals(PLAIN) ? TEXT.get("plain-text") : Text.of(format);
    }

    /** What the engineer says of a file. Where the file says it too, the two must agree. */
    public record Given(Optional<AccelerationUnit> unit, Optional<Double> step) {
        public static final Given NOTHING = new Given(Optional.empty(), Optional.empty());
    }

    private record Format(String name, String mark, Function<RecordText, List<Channel>> reader) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "COSMOS", "\\(Format v\\d+\\.\\d+ with|Integer-header values follow", NorthAmericanFormats::cosmos),
            new Format("USGS SMC", NorthAmericanFormats.SMC_KIND, NorthAmericanFormats::smc),
            new Format(
                    "CSMIP V2",
                    "^\\s*CORRECTED ACCELEROGRAM|POINTS OF ACCEL DATA",
                    NorthAmericanFormats::csmipCorrected),
            new Format("CSMIP V1", "^\\s*UNCORRECTED ACCELEROGRAM DATA", NorthAmericanFormats::csmipUncorrected),
            new Format(
                    "PEER", "^\\s*PEER .*STRONG MOTION|" + NorthAmericanFormats.PEER_COUNT, NorthAmericanFormats::peer),
            new Format(
                    "ASA 2.0",
                    "ARCHIVO EST.{1,2}NDAR DE ACELERACI|^\\s*INTERVALO DE MUESTREO.*C1",
                    LabelledFormats::asa),
            new Format("CISMID", "INFORMATION ABOUT THE RECORD", LabelledFormats::cismid),
            new Format("RENAC", "\\(RENAC\\)", LabelledFormats::renac),
            new Format("ESM", "^SAMPLING_INTERVAL_S:|^EVENT_NAME:", LabelledFormats::esm),
            new Format("K-NET", "^Scale Factor\\s|^Origin Time\\s", LabelledFormats::knet));

    /** Throws {@link InputException}, naming the file and the line, unless it holds whole records of acceleration. */
    public static RecordFile read(Path file, Given given) {
        byte[] bytes = WholeFile.read(file, LARGEST_MEGABYTES);
        try {
            if (bytes.length > 4
                    && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)
                            || bytes[0] == (byte) 0xD0
                            || bytes[0] == 0x1F)) {
                throw new InputException(TEXT.get("packed"));
            }
            return parse(TextDecoder.decode(bytes, note -> {}), given);
        } catch (InputException e) {
            throw JsonFile.naming(file, e);
        }
    }

    public static RecordFile parse(String text, Given given) {
        RecordText page = new RecordText(text);
        Format format = FORMATS.stream()
                .filter(each -> page.find(each.mark).isPresent())
                .findFirst()
                .orElse(new Format(PLAIN, "", plain -> PlainText.read(plain, given)));
        List<Channel> channels = format.reader.apply(page);
        for (Channel channel : channels) {
            if (channel.values.length < 2 || !(channel.step >= 1e-5 && channel.step <= 0.5)) {
                throw new InputException(TEXT.get("bad-step", channel.values.length, channel.step));
            }
            if (given.unit.filter(unit -> unit != channel.unit).isPresent()
                    || given.step
                            .filter(step -> !(Math.abs(step / channel.step - 1) < 1e-3))
                            .isPresent()) {
                throw new InputException(TEXT.get("disagrees", channel.unit.symbol, channel.step));
            }
            if (!(channel.inG().peak() <= MOST_G)) {
                throw new InputException(TEXT.get("too-strong", channel.inG().peak(), channel.unit.symbol));
            }
        }
        return new RecordFile(
                format.name,
                channels.stream().map(Channel::inG).toList(),
                page.all("synthetic|sint.tico|artificial", 0, 4).findAny().isPresent());
    }

    /** Writes one column in g, under a header that this class reads back. */
    public static void write(Accelerogram record, String title, Path file) {
        StringBuilder text = new StringBuilder("# " + title.replaceAll("\\p{Cc}", " ")
                + "\n# Acceleration, units: g, dt = " + TypedNumber.write(record.step()) + " s\n");
        Arrays.stream(record.samples())
                .forEach(sample -> text.append(
                                TypedNumber.write(new BigDecimal(sample, new MathContext(6)).doubleValue()))
                        .append('\n'));
        WholeFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
