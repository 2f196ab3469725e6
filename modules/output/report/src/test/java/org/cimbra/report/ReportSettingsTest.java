package org.cimbra.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Units;
import org.cimbra.design.testkit.TestProject;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportSettingsTest {
    private static ReportSettings read(String report, String office) {
        return ReportSettings.read(
                TestProject.of("'report': " + report).project(),
                new OfficeProfile(TestProject.of("'report': " + office).project()),
                new Findings());
    }

    @Test
    void aReportIsInSpanishOnLetterPaperInTheProjectsUnits() {
        ReportSettings settings = read("{}", "{}");
        assertThat(settings.display()).isEqualTo(new Display(Display.SPANISH, new Units(ForceUnit.KN, LengthUnit.M)));
        assertThat(settings.paper()).isEqualTo(Report.Paper.LETTER);
        assertThat(read("{'language': 'en', 'units': {'length': 'cm'}}", "{}").display())
                .isEqualTo(new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.CM)));
    }

    @Test
    void theOfficeGivesOnlyTheLetterheadThatTheProjectLacks() {
        ReportSettings settings = read(
                "{'engineer': 'Ana', 'logo': ''}",
                "{'office': 'Oficina', 'engineer': 'Luis', 'professionalNumber': '77', 'logo': 'a.png', 'paper': 'a4', 'owner': 'Otro'}");
        assertThat(Stream.of("office", "engineer", "professionalNumber", "logo", "owner")
                        .map(settings::text))
                .containsExactly("Oficina", "Ana", "77", "", "");
        assertThat(settings.paper()).isEqualTo(Report.Paper.A4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'paper': 'a3'}",
                "{'language': 'fr'}",
                "{'units': {'force': 'stone'}}",
                "{'notes': 'a'}",
                "{'notes': {'a': 1}}"
            })
    void refusesASettingThatCannotBeUsed(String report) {
        assertThatThrownBy(() -> read(report, "{}")).isInstanceOf(InputException.class);
    }

    @Test
    void refusesTextThatIsTooLongInsteadOfCuttingIt() {
        assertThat(read("{'owner': '" + "a".repeat(300) + "'}", "{}").text("owner"))
                .hasSize(300);
        assertThatThrownBy(() -> read("{'owner': '" + "a".repeat(301) + "'}", "{}"))
                .hasMessageContaining("300");
        assertThatThrownBy(() -> read("{'notes': {'a': '" + "a".repeat(50_001) + "'}}", "{}"))
                .hasMessageContaining("50000");
    }
}
