package org.cimbra.motion.read;

import static org.cimbra.motion.read.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
        Optional<RecordFormat> format = RecordFormat.installed().stream()
                .filter(each -> each.recognizes(page))
                .findFirst();
        List<Channel> channels = format.map(known -> known.read(page)).orElseGet(() -> PlainText.read(page, given));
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
                format.map(RecordFormat::name).orElse(PLAIN),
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
