package org.cimbra.application;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.Trace;
import org.junit.jupiter.api.Test;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final String[] WINDOWS = {"org.cimbra.workbench..", "org.cimbra..ui..", "org.cimbra.viewer.."};
    private static final String[] NORMS = {"org.cimbra.norm.agies..", "org.cimbra.norm.peru.."};
    private static final Pattern MODULE = Pattern.compile("/modules/([^/]+/[^/]+)/target/classes/");
    private static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(Stream.of(Objects.requireNonNull(
                            Cli.ROOT.resolve("modules").toFile().listFiles(File::isDirectory)))
                    .flatMap(group -> Stream.of(Objects.requireNonNull(group.listFiles(File::isDirectory))))
                    .map(module -> module.toPath().resolve("target/classes"))
                    .toList());

    /** The folder of the module that a class belongs to, such as {@code design/steel}; empty for one of a library. */
    private static String moduleOf(JavaClass type) {
        return type.getBaseComponentType()
                .getSource()
                .map(source -> MODULE.matcher(source.getUri().toString()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .orElse("");
    }

    private static DescribedPredicate<JavaClass> in(String modules) {
        Pattern folders = Pattern.compile(modules);
        return DescribedPredicate.describe(
                "in " + modules, type -> folders.matcher(moduleOf(type)).matches());
    }

    private static List<String> modulesOf(String group) {
        return CODE.stream()
                .map(ArchitectureTest::moduleOf)
                .filter(module -> module.startsWith(group + "/"))
                .distinct()
                .toList();
    }

    /** The launcher depends on nothing, and tells the workbench what is installed. Test kits run the engine. */
    @Test
    void dependenciesPointTowardTheApi() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy(in("api/(?!.*testkit).*"))
                .layer("engine")
                .definedBy(in("engine/.*"))
                .layer("output")
                .definedBy(in("output/.*"))
                .layer("norms")
                .definedBy(in("norms/.*"))
                .layer("design")
                .definedBy(in("design/(?!.*-ui).*"))
                .layer("exchange")
                .definedBy(in("exchange/.*"))
                .layer("desktop")
                .definedBy(in("desktop/.*"))
                .layer("design windows")
                .definedBy(in("design/.*-ui"))
                .layer("launcher")
                .definedBy(in("app/launcher"))
                .layer("command line")
                .definedBy(in("app/cli"))
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("launcher")
                .mayNotAccessAnyLayer()
                .whereLayer("norms")
                .mayOnlyAccessLayers("api")
                .whereLayer("engine")
                .mayOnlyAccessLayers("api")
                .whereLayer("output")
                .mayOnlyAccessLayers("api", "engine")
                .whereLayer("design")
                .mayOnlyAccessLayers("api", "engine", "output")
                .whereLayer("exchange")
                .mayOnlyAccessLayers("api", "engine", "output")
                .whereLayer("desktop")
                .mayOnlyAccessLayers("api", "engine", "output", "exchange", "launcher")
                .whereLayer("design windows")
                .mayOnlyAccessLayers("api", "engine", "output", "desktop", "design")
                .whereLayer("command line")
                .mayOnlyAccessLayers("api", "engine", "output", "launcher")
                .check(CODE);
    }

    /** So any one can be left out. The editor traces over a DXF drawing, and framing is there to be shared. */
    @Test
    void aFeatureIsKnownOnlyToItsOwnWindow() {
        List<String> features = Stream.of("norms", "design", "exchange")
                .flatMap(group -> modulesOf(group).stream())
                .filter(module -> !module.equals("design/framing"))
                .toList();
        assertThat(features).contains("design/steel", "design/steel-ui", "exchange/etabs", "norms/agies-nr");
        for (String feature : features) {
            String window =
                    feature.equals("exchange/dxf") ? "desktop/editor-ui" : feature.replace("-buildings", "") + "-ui";
            noClasses()
                    .that(DescribedPredicate.not(in(feature + "|" + window)))
                    .should()
                    .dependOnClassesThat(in(feature))
                    .check(CODE);
        }
    }

    @Test
    void designModulesAskTheNormThroughItsTypedBasis() {
        noClasses()
                .that(in("design/.*"))
                .and()
                .doNotHaveSimpleName("HostBuilding")
                .should()
                .callMethod(Trace.class, "find", String.class)
                .orShould()
                .callMethod(Analysis.class, "value", String.class)
                .because("only a norm's own component method may ask for that norm's values by id")
                .check(CODE);
    }

    @Test
    void engineeringCodeHasNoWindowInReach() {
        noClasses()
                .that()
                .resideOutsideOfPackages(WINDOWS)
                .and()
                .resideOutsideOfPackages(
                        "org.cimbra.charts..", "org.cimbra.drawings..", "org.cimbra.output", "org.cimbra..report..")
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
    void nothingNamesASolverOrACatalogue() {
        for (String provider : List.of("solver.linear", "shapes.aisc")) {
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
                assertThat(manifest.getValue("OpenIDE-Module-Friends")).isNull();
                exported.addAll(List.of(
                        manifest.getValue("OpenIDE-Module-Public-Packages").split(", ", -1)));
            }
        }
        assertThat(exported).containsOnly("-", "org.cimbra.base.*", "org.cimbra.norm.*", "org.cimbra.norm.method.*");
    }
}
