package org.cimbra.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Opens the workbench, or runs a command on a plain class path of the enabled modules. */
public final class Main {
    private Main() {}

    public static void main(String[] given) throws IOException, InterruptedException, ReflectiveOperationException {
        // A desktop opens a project by giving its name alone.
        String[] arguments =
                given.length == 1 && given[0].toLowerCase(Locale.ROOT).endsWith(".cimbra")
                        ? new String[] {"open", given[0]}
                        : given;
        Installation installation = Installation.current();
        boolean opens = arguments.length == 0
                || (arguments[0].equals("open")
                        && arguments.length <= 2
                        && !arguments[arguments.length - 1].startsWith("-"));
        if (opens && problemOpening(arguments).isEmpty()) {
            System.exit(new Workbench(installation)
                    .run(Stream.of(arguments).skip(1).map(Path::of).findFirst()));
        }
        System.setProperty("java.awt.headless", "true");
        List<URL> classPath = new ArrayList<>(List.of(installation
                .platform()
                .resolve("lib/org-openide-util-lookup.jar")
                .toUri()
                .toURL()));
        List<InstalledModule> installed = InstalledModule.all(installation);
        for (InstalledModule module : installed) {
            if (module.enabled() && module.unmetNeed(installation, installed).isEmpty()) {
                classPath.add(module.jar().toUri().toURL());
            }
        }
        ClassLoader modules = new URLClassLoader(classPath.toArray(URL[]::new), Main.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(modules);
        String[] command = opens
                ? new String[] {
                    "open", "--problem=" + problemOpening(arguments), "--", arguments.length > 1 ? arguments[1] : ""
                }
                : arguments;
        try {
            modules.loadClass("org.cimbra.cli.Cimbra")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) command);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            System.err.println("cimbra: a module that the commands need is disabled. Enable it in Tools > Plugins. ("
                    + e.getMessage() + ")");
            System.exit(2);
        }
    }

    /** Why the workbench cannot open, for the command line to put into words; empty if it can. */
    private static String problemOpening(String[] arguments) {
        if (arguments.length > 1 && !new File(arguments[1]).isFile()) {
            return "file";
        }
        String system = System.getProperty("os.name");
        boolean needsX = !system.startsWith("Windows") && !system.startsWith("Mac");
        return needsX && System.getenv().getOrDefault("DISPLAY", "").isEmpty() ? "display" : "";
    }
}
