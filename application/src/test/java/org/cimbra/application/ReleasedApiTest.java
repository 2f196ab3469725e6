package org.cimbra.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The public packages against {@code released-api.txt}, which lists them as last released. After adding to them, copy
 * {@code target/released-api.txt} over that file.
 */
class ReleasedApiTest {
    private static final Pattern PUBLIC =
            Pattern.compile("org/cimbra/(base|norm|norm/method|norm/testkit)/[\\w$]+\\.class");

    /** Marks a method that a plug-in must write. */
    private static final String TO_WRITE = " [abstract]";

    /** The types that plug-ins implement, and which therefore may gain no abstract method. */
    private static final Pattern EXTENDED = Pattern.compile(
            "org\\.cimbra\\.norm\\.(SeismicNorm|SeismicDemand|ComponentMethod(\\$Sizer)?|testkit\\.\\w+): .*");

    private static Set<String> signatures() throws IOException, ClassNotFoundException {
        Set<String> found = new TreeSet<>();
        URL[] kit = {
            Cli.ROOT.resolve("modules/api/norm-testkit/target/classes").toUri().toURL()
        };
        try (URLClassLoader classes = new URLClassLoader(kit, ReleasedApiTest.class.getClassLoader())) {
            for (String module : List.of("base", "norm-api", "norm-testkit")) {
                Path root = Cli.ROOT.resolve("modules/api/" + module + "/target/classes");
                try (Stream<Path> files = Files.walk(root)) {
                    for (String name : files.map(
                                    file -> root.relativize(file).toString().replace('\\', '/'))
                            .filter(PUBLIC.asMatchPredicate())
                            .toList()) {
                        describe(classes.loadClass(name.replace(".class", "").replace('/', '.')), found);
                    }
                }
            }
        }
        return found;
    }

    private static void describe(Class<?> type, Set<String> found) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName() + ": ";
        Function<Object, String> brief = text -> name
                + text.toString()
                        .replace(type.getName() + ".", "")
                        .replaceAll(
                                "java\\.\\w+\\.(function\\.)?|org\\.cimbra\\.|public |abstract |default |final ", "");
        found.add(brief.apply(
                type.isInterface() ? "interface" : Modifier.isFinal(type.getModifiers()) ? "class" : "open class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> found.add(brief.apply("is " + parent.getTypeName())));
        Stream.of(type.getDeclaredFields())
                .filter(ReleasedApiTest::isVisible)
                .forEach(field -> found.add(brief.apply(field.toGenericString())));
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(ReleasedApiTest::isVisible)
                .forEach(method -> {
                    found.add(brief.apply(method.toGenericString()));
                    if (Modifier.isAbstract(method.getModifiers())
                            && EXTENDED.matcher(name).matches()) {
                        found.add(brief.apply(method.getName() + "/" + method.getParameterCount() + TO_WRITE));
                    }
                });
    }

    private static boolean isVisible(java.lang.reflect.Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    @Test
    void nothingIsTakenAwayAndPlugInsNeedWriteNothingNew() throws IOException, ClassNotFoundException {
        Set<String> now = signatures();
        Files.write(Cli.ROOT.resolve("application/target/released-api.txt"), now);
        List<String> released = Files.readAllLines(Cli.ROOT.resolve("application/src/test/resources/released-api.txt"));
        assertThat(released.stream().filter(line -> !line.endsWith(TO_WRITE) && !now.contains(line)))
                .as("removed or changed")
                .isEmpty();
        assertThat(now.stream().filter(line -> line.endsWith(TO_WRITE) && !released.contains(line)))
                .as("new abstract methods")
                .isEmpty();
        assertThat(now.stream().filter(line -> !released.contains(line)))
                .as("new, and not yet listed as released")
                .isEmpty();
    }
}
