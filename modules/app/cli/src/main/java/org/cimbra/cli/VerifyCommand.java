package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.document.WholeFile;
import org.cimbra.output.JsonOutput;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets Cimbra's answers beside those that a folder of cases expects. It exits with 1 if any differs. */
@Command(name = "verify")
@ServiceProvider(service = Subcommand.class, position = 1100)
public final class VerifyCommand implements Subcommand {
    @Parameters(paramLabel = "DIR")
    Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "PAGE.md")
    @Nullable
    Path out;

    @Override
    public int run(Terminal terminal) {
        List<VerifiedCase> cases = VerifiedCase.in(folder, terminal.projects());
        List<VerifiedCase.Answer> answers =
                cases.stream().flatMap(each -> each.answers().stream()).toList();
        long agreeing = answers.stream().filter(VerifiedCase.Answer::agrees).count();
        int status = agreeing == answers.size() ? 0 : 1;
        Text verdict = TEXT.get("verify.verdict", agreeing, answers.size(), cases.size());
        String page = page(cases, verdict, terminal.display());
        if (out != null) {
            WholeFile.write(out, file -> file.write(page.getBytes(StandardCharsets.UTF_8)));
        }
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", status);
                json.objects("cases", cases, each -> {
                    json.put("name", each.name());
                    json.objects("answers", each.answers(), answer -> {
                        json.put("path", answer.path());
                        json.put("expected", answer.expected());
                        json.put("found", answer.found());
                        json.put("agrees", answer.agrees());
                    });
                });
            });
        } else if (out == null) {
            page.lines().map(Terminal::printable).forEach(terminal.out::println);
        } else {
            terminal.say(verdict, terminal.display());
        }
        return status;
    }

    private static String page(List<VerifiedCase> cases, Text verdict, Display display) {
        StringBuilder page = new StringBuilder(TEXT.get("verify.head", verdict).in(display)).append('\n');
        for (VerifiedCase each : cases) {
            page.append("\n## ")
                    .append(plain(each.name()))
                    .append("\n\n")
                    .append(plain(each.source()))
                    .append(' ')
                    .append(TEXT.get("verify.columns", each.units()).in(display))
                    .append("\n|---|--:|--:|--:|---|\n");
            for (VerifiedCase.Answer answer : each.answers()) {
                page.append(String.format(
                        Locale.ROOT,
                        "| %s | %s | %s | %s | %s |\n",
                        plain(answer.path()),
                        shown(answer.expected()),
                        shown(answer.found()),
                        answer.difference().stream()
                                .mapToObj(share -> String.format(Locale.ROOT, "%.2f %%", 100 * share))
                                .findFirst()
                                .orElse(""),
                        TEXT.get(answer.agrees() ? "verify.agrees" : "verify.differs")
                                .in(display)));
            }
        }
        return page.toString();
    }

    private static String shown(Json value) {
        return value instanceof Json.Num number
                ? new BigDecimal(number.literal())
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : plain(value.typed());
    }

    /** Text from a file is never Markdown. */
    private static String plain(String text) {
        return Terminal.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&#]", "\\\\$0");
    }
}
