package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.util.List;
import java.util.Locale;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.output.JsonOutput;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the installed norms, or the parameters of one. */
@Command(name = "norms")
@ServiceProvider(service = Subcommand.class, position = 1300)
public final class NormsCommand implements Subcommand {
    @Parameters(paramLabel = "ID", arity = "0..1")
    @Nullable
    String id;

    @Override
    public int run(Terminal terminal) {
        Display display = terminal.display(OfficeProfile.NONE.units());
        List<SeismicNorm> norms = id == null
                ? Norms.installed()
                : List.of(Norms.named(Json.Obj.EMPTY.with(List.of("norm"), new Json.Str(id)), Norms.installed()));
        if (terminal.json) {
            JsonOutput.write(
                    terminal.out,
                    json -> json.objects("norms", norms, norm -> {
                        json.put("id", norm.id());
                        json.put("title", norm.title().in(display));
                        json.objects("parameters", norm.parameters(), parameter -> {
                            json.put("key", parameter.key());
                            json.put(
                                    "label",
                                    new Wording(norm).parameter(parameter.key()).in(display));
                            json.put("group", parameter.group().name().toLowerCase(Locale.ROOT));
                            json.put("kind", parameter.kind().name().toLowerCase(Locale.ROOT));
                            json.put("required", parameter.isRequired());
                            json.texts("options", parameter.options());
                        });
                    }));
            return 0;
        }
        int width = norms.stream().mapToInt(norm -> norm.id().length()).max().orElse(0);
        for (SeismicNorm norm : norms) {
            terminal.say(
                    Text.join(" ".repeat(width + 2 - norm.id().length()), List.of(Text.of(norm.id()), norm.title())),
                    display);
            if (id != null) {
                norm.parameters().forEach(parameter -> describe(parameter, new Wording(norm), terminal, display));
            }
        }
        return 0;
    }

    private static void describe(Parameter parameter, Wording wording, Terminal terminal, Display display) {
        String key = parameter.group() == Parameter.Group.DIRECTION
                ? "x." + parameter.key() + ", y." + parameter.key()
                : parameter.key();
        String kind = parameter.kind().name().toLowerCase(Locale.ROOT);
        terminal.out.println("  "
                + TEXT.get(
                                parameter.isRequired() ? "parameter.required" : "parameter",
                                key,
                                wording.parameter(parameter.key()),
                                TEXT.get("kind." + kind, parameter.count()),
                                wording.hint(parameter).orElse(Text.EMPTY))
                        .in(display)
                        .strip());
        for (String option : parameter.options()) {
            String label = wording.option(parameter, option).in(display);
            terminal.out.println("      " + (label.startsWith(option) ? label : option + ": " + label));
        }
    }
}
