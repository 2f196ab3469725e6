package org.cimbra.application;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final String[] WINDOWS = {"org.cimbra.workbench..", "org.cimbra..ui..", "org.cimbra.viewer.."};
    private static final String[] NORMS = {"org.cimbra.norm.agies..", "org.cimbra.norm.peru.."};
    private static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(Stream.of(Objects.requireNonNull(
                            Cli.ROOT.resolve("modules").toFile().listFiles(File::isDirectory)))
                    .flatMap(group -> Stream.of(Objects.requireNonNull(group.listFiles(File::isDirectory))))
                    .map(module -> module.toPath().resolve("target/classes"))
                    .toList());

    @Test
    void engineeringCodeHasNoWindowInReach() {
        noClasses()
                .that()
                .resideOutsideOfPackages(WINDOWS)
                .and()
                .resideOutsideOfPackages("org.cimbra.charts..", "org.cimbra.drawings..", "org.cimbra..report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javax.swing..", "java.awt..", "org.netbeans..", "org.openide.windows..", "org.openide.nodes..")
                .check(CODE);
    }

    @Test
    void whatIsPrintedNeedsNoWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackages(WINDOWS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "org.netbeans..")
                .check(CODE);
    }

    @Test
    void normsUseThePublicApiAlone() {
        classes()
                .that()
                .resideInAnyPackage(NORMS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "java..",
                        "org.openide.util.lookup",
                        "org.cimbra.base",
                        "org.cimbra.norm",
                        "org.cimbra.norm.method",
                        NORMS[0],
                        NORMS[1])
                .check(CODE);
    }

    @Test
    void nothingNamesANormOrASolver() {
        for (String provider :
                List.of("norm.agies.nse", "norm.agies.nr", "norm.peru", "solver.linear", "shapes.aisc")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("org.cimbra." + provider + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.cimbra." + provider + "..")
                    .check(CODE);
        }
    }

    @Test
    void packagesDependOneWay() {
        slices().matching("org.cimbra.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyThreePackagesOfTheApplicationArePublic() throws IOException {
        List<String> exported = new ArrayList<>();
        for (File module : Objects.requireNonNull(Cli.ROOT
                .resolve("application/target/cimbra/cimbra/modules")
                .toFile()
                .listFiles(File::isFile))) {
            try (JarFile jar = new JarFile(module)) {
                Attributes manifest = jar.getManifest().getMainAttributes();
                if (manifest.getValue("OpenIDE-Module-Friends") == null) {
                    exported.addAll(List.of(
                            manifest.getValue("OpenIDE-Module-Public-Packages").split(", ", -1)));
                }
            }
        }
        assertThat(exported).containsOnly("-", "org.cimbra.base.*", "org.cimbra.norm.*", "org.cimbra.norm.method.*");
    }
}
