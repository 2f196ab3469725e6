package org.cimbra.cli;

import static org.cimbra.cli.Texts.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.base.InputException;
import org.cimbra.document.JsonFile;
import org.cimbra.launcher.InstalledModule;
import org.cimbra.launcher.ModuleManifest;
import org.cimbra.launcher.UserDirectory;
import org.cimbra.output.JsonOutput;
import org.cimbra.terminal.Subcommand;
import org.cimbra.terminal.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Installs, lists, enables, disables and removes modules. */
@Command(name = "plugin")
@ServiceProvider(service = Subcommand.class, position = 1400)
public final class PluginCommand implements Subcommand {
    /** What to do, as it is typed. */
    enum Verb {
        install,
        list,
        enable,
        disable,
        remove
    }

    @Parameters(index = "0", paramLabel = "install|list|enable|disable|remove", descriptionKey = "verb")
    Verb verb = Verb.list;

    @Parameters(index = "1", paramLabel = "M.nbm|MODULE", arity = "0..1", descriptionKey = "module")
    String subject = "";

    @Override
    public int run(Terminal terminal) {
        Plugins plugins = new Plugins();
        List<Diagnostic> notes = new ArrayList<>();
        if (verb != Verb.list) {
            notes.add(Diagnostic.info("plugin", TEXT.get("plugin.done." + verb, change(plugins))));
            if (UserDirectory.isInUse()) {
                notes.add(Diagnostic.info("plugin", TEXT.get("plugin.restart")));
            }
        }
        Display display = terminal.display();
        if (terminal.json) {
            JsonOutput.write(terminal.out, json -> {
                json.put("status", 0);
                json.diagnostics(notes, display);
                json.objects("modules", plugins.manageable(), module -> {
                    json.put("id", module.codeName());
                    json.put("version", ModuleManifest.of(module.jar()).version());
                    json.put("enabled", module.enabled());
                    json.put("builtIn", module.builtIn());
                });
            });
        } else if (verb == Verb.list) {
            for (InstalledModule module : plugins.manageable()) {
                ModuleManifest manifest = ModuleManifest.of(module.jar());
                terminal.say(
                        TEXT.get(
                                module.enabled() ? "plugin.enabled" : "plugin.disabled",
                                module.codeName(),
                                manifest.version(),
                                manifest.name()),
                        display);
            }
        } else {
            notes.forEach(note -> terminal.say(note.message(), display));
        }
        return 0;
    }

    /** Returns the code name of the module that was changed. */
    private String change(Plugins plugins) {
        if (subject.isEmpty()) {
            throw new InputException(
                    TEXT.get("missing-word", verb == Verb.install ? "M.nbm" : "MODULE", "cimbra plugin"));
        }
        try {
            if (verb == Verb.install) {
                PluginPackage plugin = new PluginPackage(Path.of(subject));
                plugins.install(plugin);
                return plugin.manifest.codeName();
            }
            InstalledModule module = plugins.named(subject);
            if (verb == Verb.remove) {
                plugins.remove(module);
            } else {
                module.setEnabled(verb == Verb.enable);
            }
            return module.codeName();
        } catch (IOException e) {
            throw new InputException(
                    TEXT.get("cannot-write", UserDirectory.path().toString(), JsonFile.reason(e)));
        }
    }
}
