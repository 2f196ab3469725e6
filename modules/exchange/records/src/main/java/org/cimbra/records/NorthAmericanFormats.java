package org.cimbra.records;

import static org.cimbra.records.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cimbra.base.InputException;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.Channel;
import org.cimbra.motion.read.RecordText;

/** The formats of PEER, CSMIP, COSMOS and the USGS. RENADIC, in Chile, writes CSMIP's volume 1. */
final class NorthAmericanFormats {
    static final String PEER_COUNT = "NPTS\\s*=\\s*(\\d+)[\\s,]*DT\\s*=\\s*#|^\\s*(\\d+)\\s+#\\s+NPTS\\s*,\\s*DT";

    private NorthAmericanFormats() {}

    static List<Channel> peer(RecordText page) {
        RecordText.Found counts = page.need(PEER_COUNT, 0, "NPTS");
        RecordText.Found kind = page.need("^(.*)UNITS OF(.*)", 0, "UNITS OF");
        if (!kind.text(1).toUpperCase(Locale.ROOT).contains("ACC")) {
            throw new InputException(TEXT.get(
                    "not-acceleration", kind.line() + 1, page.line(kind.line()).strip()));
        }
        int first = counts.text(1).isEmpty() ? 3 : 1;
        int start = IntStream.range(counts.line() + 1, page.lines.size())
                .filter(page::isData)
                .findFirst()
                .orElse(page.lines.size());
        String title = page.line(Math.max(0, kind.line() - 1));
        return List.of(new Channel(
                title.substring(title.lastIndexOf(',') + 1),
                counts.number(first + 1),
                page.exactly(counts.count(first), start, 0),
                page.unit(kind, 2)));
    }

    private static String channelName(RecordText page, int before) {
        return page.all("^\\s*CHAN\\s+\\d+\\s*:\\s*([^(]*)", before - 60, before)
                .reduce((first, last) -> last)
                .map(found -> found.text(1))
                .orElse("");
    }

    /** Each channel ends with a line of its own, so a file that was cut between two blocks is noticed. */
    private static List<Channel> closed(RecordText page, List<Channel> channels, String end) {
        if (channels.isEmpty()
                || page.all(end, 0, page.lines.size()).count() < channels.size()
                || IntStream.iterate(page.lines.size() - 1, i -> i >= 0, i -> i - 1)
                        .filter(i -> !page.lines.get(i).isEmpty())
                        .limit(1)
                        .anyMatch(page::isData)) {
            throw new InputException(TEXT.get("cut-short", page.lines.size()));
        }
        return channels;
    }

    private static int width(RecordText page, RecordText.Found header, int usual) {
        return page.all("\\(\\s*\\d*[FEIG](\\d{1,2})(\\.\\d+)?\\s*\\)", header.line(), header.line() + 1)
                .findFirst()
                .map(format -> format.count(1))
                .orElse(usual);
    }

    static List<Channel> csmipCorrected(RecordText page) {
        return closed(
                page,
                page.all("(\\d+) POINTS OF ACCEL DATA EQUALLY SPACED AT\\s+#\\s*SEC(.*)", 0, page.lines.size())
                        .map(data -> new Channel(
                                channelName(page, data.line()),
                                data.number(2),
                                page.exactly(data.count(1), data.line() + 1, width(page, data, 10)),
                                AccelerationUnit.find(data.text(3))
                                        .orElseGet(() -> page.unit(
                                                page.need(
                                                        "PEAK ACCELERATION(.*)",
                                                        Math.max(0, data.line() - 60),
                                                        "PEAK ACCELERATION"),
                                                1))))
                        .toList(),
                "^/&");
    }

    static List<Channel> csmipUncorrected(RecordText page) {
        return closed(
                page,
                page.all("NO\\. OF POINTS\\s*=\\s*(\\d+)", 0, page.lines.size())
                        .map(count -> {
                            String name = channelName(page, count.line());
                            AccelerationUnit unit = page.unit(
                                    page.need(
                                            "UNITS OF UNCOR ACCEL ARE SEC AND(.{1,12})",
                                            count.line(),
                                            "UNITS OF UNCOR ACCEL"),
                                    1);
                            Optional<RecordText.Found> even = page.all(
                                            "(\\d+) Accelerogram points at\\s+#\\s*pts/sec(.*)",
                                            count.line(),
                                            count.line() + 20)
                                    .findFirst();
                            if (even.isPresent()) {
                                return new Channel(
                                        name,
                                        1 / even.get().number(2),
                                        page.exactly(
                                                even.get().count(1), even.get().line() + 1, width(page, even.get(), 9)),
                                        page.unit(even.get(), 3));
                            }
                            int start = count.line() + 17;
                            double[] pairs = page.exactly(2 * count.count(1), start, 7);
                            return new Channel(
                                    name,
                                    RecordText.step(RecordText.column(pairs, 2, 0), sample -> start + sample / 5),
                                    RecordText.column(pairs, 2, 1),
                                    unit);
                        })
                        .toList(),
                "^/&");
    }

    static List<Channel> cosmos(RecordText page) {
        List<Channel> channels = new ArrayList<>();
        for (RecordText.Found reals : page.all(
                        "(\\d+) Real-header values follow on\\s+(\\d+) lines", 0, page.lines.size())
                .toList()) {
            double[] header = page.exactly(
                    reals.count(1), reals.line() + 1, reals.line() + 1 + reals.count(2), width(page, reals, 15));
            RecordText.Found data =
                    page.need("^\\s*(\\d+) ([a-z. ]*?)\\s*pts,.*units\\s*=\\s*([^(,]*)", reals.line(), "pts");
            if (data.text(2).toLowerCase(Locale.ROOT).contains("acc")) {
                if (header.length < 62 || header[61] <= 0) {
                    throw new InputException(TEXT.get("no-header", "dt (62)", reals.line() + 1));
                }
                String name = page.all("<SCNL>\\w+\\.(\\w+)", reals.line(), data.line())
                        .findFirst()
                        .or(() -> page.all("Sta Chan[^:]*:\\s*([^(]*)", reals.line() - 30, reals.line())
                                .findFirst())
                        .map(found -> found.text(1))
                        .orElse("");
                channels.add(new Channel(
                        name,
                        header[61] / 1000,
                        page.exactly(data.count(1), data.line() + 1, width(page, data, 0)),
                        page.unit(data, 3)));
            }
        }
        if (channels.isEmpty()) {
            throw new InputException(
                    TEXT.get("not-acceleration", 1, page.line(0).strip()));
        }
        return closed(page, channels, "^End-of-data");
    }

    static final String SMC_KIND =
            "^\\s*\\d (UNKNOWN|(UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER)";

    static List<Channel> smc(RecordText page) {
        RecordText.Found kind = page.need(SMC_KIND, 0, "ACCELEROGRAM");
        int top = kind.line();
        if (!kind.text(1).toUpperCase(Locale.ROOT).contains("ACCELEROGRAM")) {
            throw new InputException(
                    TEXT.get("not-acceleration", top + 1, page.line(top).strip()));
        }
        double[] integers = page.exactly(48, top + 11, top + 17, 10);
        double rate = page.exactly(50, top + 17, top + 27, 15)[1];
        if (rate > 1e6 || integers[15] < 0 || integers[15] > 10_000 || integers[16] <= 0) {
            throw new InputException(TEXT.get("no-header", "samples/s", top + 18));
        }
        return List.of(new Channel(
                page.find("component\\s*=(.*)").map(found -> found.text(1)).orElse(""),
                1 / rate,
                page.exactly((int) integers[16], top + 27 + (int) integers[15], 10),
                AccelerationUnit.CENTIMETRES));
    }
}
