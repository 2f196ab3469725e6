package org.cimbra.history.command;

import static org.cimbra.history.command.Texts.TEXT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.TypedNumber;
import org.cimbra.history.report.RecordViews;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.RecordProcessing;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.output.JsonOutput;
import org.cimbra.terminal.OutputFolder;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.cimbra.terminal.TextTable;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads an accelerogram, and gives its measures and spectra. */
@Command(name = "record")
@ServiceProvider(service = Subcommand.class, position = 800)
public final class RecordCommand implements Subcommand {
    private static final List<Double> PERIODS =
            List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0);

    @Parameters(paramLabel = "RECORD")
    Path file = Path.of("");

    @Mixin
    PlainRecordOptions plain = new PlainRecordOptions();

    @Option(names = "--baseline")
    boolean baseline;

    @Option(names = "--high-pass", paramLabel = "HZ")
    String highPass = "0";

    @Option(names = "--low-pass", paramLabel = "HZ")
    String lowPass = "0";

    @Option(names = "--out", paramLabel = "DIR")
    @Nullable
    Path out;

    @Override
    public int run(Terminal terminal) {
        RecordFile read = RecordFile.read(file, plain.given());
        List<Accelerogram> channels = read.channels().stream()
                .map(new RecordProcessing(baseline, TypedNumber.parse(highPass), TypedNumber.parse(lowPass))::apply)
                .toList();
        Display display = terminal.display();
        Text title = TEXT.get(
                read.synthetic() ? "record.synthetic" : "record.title",
                String.valueOf(file.getFileName()),
                read.formatName());
        if (out != null) {
            OutputFolder folder = new OutputFolder(out, display);
            folder.table("channels.csv", List.of(RecordViews.measures(channels)));
            folder.table(
                    "spectra.csv",
                    List.of(RecordViews.spectra(
                            channels,
                            Arrays.stream(TargetSpectrum.logarithmic(0.02, 10, 150))
                                    .boxed()
                                    .toList())));
            for (int i = 1; i <= channels.size(); i++) {
                String name = "channel-" + i;
                RecordFile.write(channels.get(i - 1), title.english(), out.resolve(name + ".txt"));
                RecordViews.charts(channels.get(i - 1), display)
                        .forEach((id, chart) -> folder.chart(name + "-" + id + ".png", chart));
            }
        }
        if (!terminal.json) {
            terminal.say(title, display);
            TextTable.print(RecordViews.measures(channels), terminal, display);
            TextTable.print(RecordViews.spectra(channels, PERIODS), terminal, display);
            return 0;
        }
        JsonOutput.write(terminal.out, json -> {
            json.put("status", 0);
            json.diagnostics(List.of(), display);
            json.put("format", read.format());
            json.put("synthetic", read.synthetic());
            json.objects("channels", channels, channel -> {
                json.put("name", channel.name());
                json.put("points", channel.size());
                json.put("dt", channel.step());
                json.put("pga", channel.peak());
                json.put("pgv", Accelerogram.peak(channel.velocity()));
                json.put("pgd", Accelerogram.peak(channel.displacement()));
                json.put("arias", Accelerogram.peak(channel.arias()));
                json.put("d595", channel.strongDuration());
                json.object(
                        "psa",
                        () -> PERIODS.forEach(period -> json.put(period.toString(), channel.spectral(period, 0.05))));
            });
        });
        return 0;
    }
}
