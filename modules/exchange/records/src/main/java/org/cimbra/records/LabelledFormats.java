package org.cimbra.records;

import static org.cimbra.records.Texts.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.InputException;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.Channel;
import org.cimbra.motion.read.RecordText;

/** The formats whose header is a list of labels and values: ASA, CISMID, RENAC, ESM and K-NET. */
final class LabelledFormats {
    private LabelledFormats() {}

    private static List<String> perChannel(RecordText page, String label, String what) {
        List<String> values = page.all("^\\s*" + label + "[^:]*C\\s?\\d+\\s?-\\s?C\\s?\\d+[^:]*:(.*)", 0, 200)
                .flatMap(found -> Stream.of(found.text(1).split("/", -1)))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.isEmpty()) {
            throw new InputException(TEXT.get("no-header", what, 1));
        }
        return values;
    }

    static List<Channel> asa(RecordText page) {
        List<String> names = perChannel(page, "ORIENTACI", "ORIENTACION");
        List<String> steps = perChannel(page, "INTERVALO DE MUESTREO", "INTERVALO DE MUESTREO");
        List<String> counts = perChannel(page, "N.M\\.? TOTAL DE MUESTRAS", "NUM. TOTAL DE MUESTRAS");
        RecordText.Found data = page.need("^\\s*DATOS DE ACELERACI", 0, "DATOS DE ACELERACION");
        int start = page.need(
                                "^-{5,}\\+",
                                page.need("^-{5,}\\+", data.line(), "---------+")
                                                .line()
                                        + 1,
                                "---------+")
                        .line()
                + 1;
        if (steps.size() != names.size()
                || counts.size() != names.size()
                || counts.stream().distinct().count() > 1) {
            throw new InputException(TEXT.get("unequal-channels"));
        }
        double[] values = page.exactly(
                (int) Math.min(Integer.MAX_VALUE, RecordText.parse(counts.get(0), data.line()) * names.size()),
                start,
                10);
        AccelerationUnit unit =
                page.unit(page.need("^\\s*UNIDADES DE LOS DATOS[^:]*:(.*)", 0, "UNIDADES DE LOS DATOS"), 1);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Channel(
                        names.get(i),
                        RecordText.parse(steps.get(i), data.line()),
                        RecordText.column(values, names.size(), i),
                        unit))
                .toList();
    }

    static List<Channel> cismid(RecordText page) {
        RecordText.Found titles = page.need(
                "^\\s*((?:T\\s+)?(?:(?:EW|NS|UD)\\s*){1,3})$",
                page.need("ACCELERATION DATA", 0, "ACCELERATION DATA").line(),
                "T EW NS UD");
        List<String> names = List.of(titles.text(1).split("\\s+", -1));
        double[] values = page.exactly(
                page.need("NUMBER OF SAMPLES\\s*:\\s*(\\d+)", 0, "NUMBER OF SAMPLES")
                                .count(1)
                        * names.size(),
                titles.line() + 1,
                0);
        double step = 1
                / page.need("SAMPLING FREQUENCY[^:]*:\\s*#", 0, "SAMPLING FREQUENCY")
                        .number(1);
        AccelerationUnit unit = page.unit(page.need("DATA UNITS\\s*:(.*)", 0, "DATA UNITS"), 1);
        return IntStream.range(0, names.size())
                .filter(i -> !names.get(i).equalsIgnoreCase("T"))
                .mapToObj(i -> new Channel(names.get(i), step, RecordText.column(values, names.size(), i), unit))
                .toList();
    }

    /** It has no count, so any text among its numbers is refused. */
    static List<Channel> renac(RecordText page) {
        int start = page.need("^_{5,}", 0, "_____").line() + 1;
        IntStream.range(start, page.lines.size())
                .filter(i -> !page.lines.get(i).isEmpty() && !page.isData(i))
                .findFirst()
                .ifPresent(i -> {
                    throw new InputException(TEXT.get("text-in-data", i + 1));
                });
        return List.of(new Channel(
                page.find("^Componente\\s*:(.*)").map(found -> found.text(1)).orElse(""),
                1
                        / page.need("Frecuencia de muestreo[^:]*:\\s*#", 0, "Frecuencia de muestreo")
                                .number(1),
                page.numbers(start, page.lines.size(), 0),
                page.unit(page.need("^Unidades\\s*:(.*)", 0, "Unidades"), 1)));
    }

    static List<Channel> esm(RecordText page) {
        RecordText.Found kind = page.need("^DATA_TYPE:(.*)", 0, "DATA_TYPE");
        if (!kind.text(1).equalsIgnoreCase("ACCELERATION")) {
            throw new InputException(TEXT.get(
                    "not-acceleration", kind.line() + 1, page.line(kind.line()).strip()));
        }
        int start = page.all("^[A-Z][\\w/^]*:", 0, 200)
                        .mapToInt(RecordText.Found::line)
                        .max()
                        .orElseThrow()
                + 1;
        return List.of(new Channel(
                page.find("^STREAM:(.*)").map(found -> found.text(1)).orElse(""),
                page.need("^SAMPLING_INTERVAL_S:\\s*#", 0, "SAMPLING_INTERVAL_S")
                        .number(1),
                page.exactly(page.need("^NDATA:\\s*(\\d+)", 0, "NDATA").count(1), start, 0),
                page.unit(page.need("^UNITS:(.*)", 0, "UNITS"), 1)));
    }

    /** Counts have an offset, so their mean is taken out. */
    static List<Channel> knet(RecordText page) {
        double rate = page.need("^Sampling Freq\\S*\\s+#", 0, "Sampling Freq").number(1);
        RecordText.Found scale = page.need("^Scale Factor\\s+#\\s*\\((\\w+)\\)\\s*/\\s*#", 0, "Scale Factor");
        double[] counts = page.exactly(
                (int) Math.round(rate
                        * page.need("^Duration Time\\S*\\s+#", 0, "Duration Time")
                                .number(1)),
                page.need("^Memo", 0, "Memo.").line() + 1,
                0);
        double mean = Arrays.stream(counts).average().orElse(0);
        double factor = scale.number(1) / scale.number(3);
        return List.of(new Channel(
                page.find("^Dir\\.\\s+(.*)").map(found -> found.text(1)).orElse(""),
                1 / rate,
                Arrays.stream(counts).map(count -> (count - mean) * factor).toArray(),
                page.unit(scale, 2)));
    }
}
