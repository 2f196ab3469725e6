package org.example.parapets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Packs this folder as a module. It names none of the module's classes, so that a window test can use it outside the platform. */
public final class ParapetPackage {
    public static final String CODE_NAME = "org.example.parapets";

    private static final Path ROOT = Path.of(System.getProperty("cimbra.root"));
    private static final String JAR = "modules/org-example-parapets.jar";
    private static final String STATUS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN" "http://www.netbeans.org/dtds/module-status-1_0.dtd">
            <module name="org.example.parapets">
                <param name="autoload">false</param>
                <param name="eager">false</param>
                <param name="enabled">true</param>
                <param name="jar">modules/org-example-parapets.jar</param>
                <param name="reloadable">false</param>
            </module>
            """;

    private ParapetPackage() {}

    /** The six-storey example, which passes its norm's checks, with a parapet 8 times as high as it is thick. */
    public static Path failingProject(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("parapet.cimbra"),
                Files.readString(ROOT.resolve("examples/six-storey-guatemala-city.cimbra"))
                        .replaceFirst(
                                "\\{", "{\"parapets\": [{\"id\": \"P1\", \"height\": 1.2, \"thickness\": 0.15}],"));
    }

    /** That of the application's own modules. */
    public static String version() throws IOException {
        try (JarFile base = new JarFile(ROOT.resolve("application/target/cimbra/cimbra/modules/org-cimbra-base.jar")
                .toFile())) {
            return base.getManifest().getMainAttributes().getValue("OpenIDE-Module-Implementation-Version");
        }
    }

    /** Writes it into a cluster or a user directory. {@code need} is how it asks for the internal modules, such as {@code = 0.2.0}. */
    public static void unpack(Path cluster, String need) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.putValue("Manifest-Version", "1.0");
        main.putValue("OpenIDE-Module", CODE_NAME);
        main.putValue("OpenIDE-Module-Specification-Version", "1.0");
        main.putValue("OpenIDE-Module-Public-Packages", "-");
        main.putValue(
                "OpenIDE-Module-Module-Dependencies",
                Stream.of("document", "project.api", "design.api", "output.api")
                        .map(module -> "org.cimbra." + module + " " + need)
                        .collect(Collectors.joining(", ", "org.cimbra.base, org.cimbra.norm.api, ", "")));
        Files.createDirectories(cluster.resolve("modules"));
        Path classes = ROOT.resolve("application/target/test-classes");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(cluster.resolve(JAR)), manifest);
                Stream<Path> files = Files.list(classes.resolve("org/example/parapets"))) {
            for (Path file : files.toList()) {
                jar.putNextEntry(new ZipEntry("org/example/parapets/" + file.getFileName()));
                Files.copy(file, jar);
            }
            for (Map.Entry<String, String> service : Map.of(
                            "org.cimbra.design.DesignModule",
                            "ParapetModule",
                            "org.cimbra.output.report.ReportSection",
                            "ParapetSection")
                    .entrySet()) {
                jar.putNextEntry(new ZipEntry("META-INF/services/" + service.getKey()));
                jar.write(
                        (CODE_NAME + "." + service.getValue() + "\n#position=1900\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        Files.writeString(
                Files.createDirectories(cluster.resolve("config/Modules")).resolve("org-example-parapets.xml"), STATUS);
    }
}
