package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.example.parapets.ParapetPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Design modules come and go with no change to any other module. The workbench's side is in {@code ParapetWorkbenchIT}. */
class DesignModuleTest {
    @TempDir
    Path user;

    @Test
    void aNewModuleHasItsKeyItsCheckAndItsChapter() throws Exception {
        Cli cli = new Cli(user);
        String project = ParapetPackage.failingProject(user).toString();
        Cli.Run without = cli.run("analyze", project);
        assertThat(without.status()).isZero();
        assertThat(without.out()).contains("[unknown-key]", "\"parapets\"").contains("INCOMPLETE");

        ParapetPackage.unpack(user, "= " + ParapetPackage.version());
        Cli.Run with = cli.run("analyze", project, "--json");
        assertThat(with.status()).isOne();
        assertThat(with.json().get("diagnostics").findValuesAsText("code")).doesNotContain("unknown-key");
        assertThat(with.json().get("checks"))
                .filteredOn(check -> check.get("verdict").asText().equals("fails"))
                .singleElement()
                .satisfies(check -> {
                    assertThat(check.get("subject").asText()).isEqualTo("Slenderness of parapet P1");
                    assertThat(check.get("demand").asDouble()).isCloseTo(1.2 / 0.15, within(1e-9));
                });
        assertThat(cli.run("schema").json().at("/$defs/parapets/required/0").asText())
                .isEqualTo("id");

        Path pdf = user.resolve("report.pdf");
        assertThat(cli.run("report", project, "--out", pdf.toString(), "--lang", "en")
                        .status())
                .isOne();
        assertThat(String.join(" ", Printed.pages(Files.readAllBytes(pdf))))
                .contains("Checks that FAIL: 1 of", "Parapets of the roof", "Slenderness of parapet P1: ");
    }

    /** The platform runs neither one built for another version, nor one that was not given the internal packages. */
    @ParameterizedTest
    @ValueSource(strings = {"= 0.0.1", "> 0.1"})
    void oneThatTheWorkbenchCannotRunIsSetAsideHereToo(String need) throws Exception {
        ParapetPackage.unpack(user, need);
        Cli.Run run = new Cli(user).run("analyze", Cli.SIX_STOREYS);
        assertThat(run.out())
                .contains("[module-failed]", ParapetPackage.CODE_NAME, "org.cimbra.document")
                .contains("INCOMPLETE");
    }

    @ParameterizedTest
    @CsvSource({
        "steel, steel-warehouse, steel",
        "wind, steel-warehouse, wind",
        "box-buildings, masonry-house, box",
        "components, hospital-2000, components",
        "foundations, hospital-2000, foundations",
        "history, step-by-step, historyCases"
    })
    void anyOneCanBeLeftOut(String module, String example, String key) throws Exception {
        Path status = Files.createDirectories(user.resolve("config/Modules"));
        for (String hidden : List.of(module, module + "-ui")) {
            Files.createFile(status.resolve("org-cimbra-" + hidden + ".xml_hidden"));
        }
        Cli cli = new Cli(user);
        assertThat(cli.run("schema").json().get("properties").has(key)).isFalse();
        Cli.Run run = cli.run(
                "report",
                Cli.ROOT.resolve("examples/" + example + ".cimbra").toString(),
                "--out",
                user.resolve("report.docx").toString());
        assertThat(run.status()).as(run.err()).isLessThan(2);
    }
}
