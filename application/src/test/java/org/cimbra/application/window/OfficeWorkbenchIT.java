package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A day in an office: a model comes from ETABS, a colleague changes its file, and results go to other programs. */
public class OfficeWorkbenchIT extends junit.framework.TestCase {
    private static final String MODEL = """
        UNITS "KN" "M" "C"
        STORY "N1" HEIGHT 3
        STORY "Base" ELEV 0
        MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 24
        MATERIAL "C" SYMTYPE "Isotropic" E 2.5E+07 U 0.2
        FRAMESECTION "S" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.4 B 0.3
        POINT "1" 0 0
        LINE "C1" COLUMN "1" "1" 1
        POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
        LINEASSIGN "C1" "N1" SECTION "S"
        LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
        POINTLOAD "1" "N1" TYPE "FORCE" LC "D" FX 10
        MASSSOURCE "M" INCLUDEELEMENTS "Yes" ISDEFAULT "Yes"
        END
        """;

    public static junit.framework.Test suite() {
        return Desk.suite(OfficeWorkbenchIT.class, Locale.ENGLISH);
    }

    public void testImportsKeepsUnsavedWorkAndExports() throws Exception {
        Path folder = Files.createTempDirectory("cimbra");
        Path file = folder.resolve("post.cimbra");
        File copies = Path.of(System.getProperty("netbeans.user"), "recovery").toFile();
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("import").click());
            desk.chooseFile(Files.writeString(folder.resolve("post.e2k"), MODEL));
            desk.dismiss();
            desk.await(() -> assertThat(copies).isDirectoryContaining("glob:**.json"));
            String saved = desk.saveAs(file);
            desk.await(() -> assertThat(copies).isEmptyDirectory());

            Files.writeString(file, saved.replace("\"post\"", "\"theirs\""));
            desk.press("Keep Mine");
            desk.frame.menuItemWithPath("File", "Save").click();
            desk.press("Replace");
            desk.await(() -> assertThat(file).hasContent(saved));
            assertThat(folder.resolve("post.cimbra.bak")).content().contains("theirs");

            desk.frame.menuItemWithPath("File", "Export…").click();
            desk.answer("format", ".*Tcl.*");
            desk.chooseFile(folder.resolve("check.tcl"));
            desk.dismiss();
            assertThat(folder.resolve("check.tcl")).content().contains("ElasticTimoshenkoBeam");

            desk.show("charts");
            desk.frame.panel("displacement").rightClick();
            desk.await(() -> desk.robot.click(desk.robot.finder().findByName("chart-pdf", true)));
            desk.chooseFile(folder.resolve("chart.pdf"));
            desk.await(() -> assertThat(folder.resolve("chart.pdf"))
                    .content(StandardCharsets.ISO_8859_1)
                    .startsWith("%PDF"));

            desk.frame.menuItemWithPath("Help", "Getting Started (in Spanish)").click();
            desk.await(() -> assertThat(desk.frame.textBox("manual").text()).contains("Primeros pasos", "<img"));
            desk.screenshot("manual");
        }
    }
}
