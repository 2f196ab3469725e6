package org.cimbra.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cimbra.design.DesignModule;
import org.cimbra.launcher.Installation;
import org.cimbra.launcher.InstalledModule;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.pipeline.PluginFault;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.util.Lookup;

/** The modules as the platform has loaded them. */
public final class LoadedModules {
    private LoadedModules() {}

    /** The enabled modules that do not work: those that the platform refused, and the user's whose services cannot start. */
    public static List<PluginFault> faults() {
        Installation installation = Installation.current();
        List<InstalledModule> installed = InstalledModule.all(installation);
        List<PluginFault> faults = new ArrayList<>();
        for (InstalledModule module : installed) {
            ModuleInfo known = Modules.getDefault().findCodeNameBase(module.codeName());
            ClassLoader classes = known != null && known.isEnabled() ? known.getClassLoader() : null;
            if (module.enabled() && (classes == null || !module.builtIn())) {
                PluginFault.find(
                                module.codeName(),
                                module.jar(),
                                module.unmetNeed(installation, installed),
                                Objects.requireNonNullElse(classes, ClassLoader.getPlatformClassLoader()))
                        .ifPresent(faults::add);
            }
        }
        return faults;
    }

    /** Calls back whenever a norm or a design module comes or goes, for as long as the result is held. */
    public static Object watch(Runnable changed) {
        List<Lookup.Result<?>> results = List.of(
                Lookup.getDefault().lookupResult(SeismicNorm.class),
                Lookup.getDefault().lookupResult(DesignModule.class));
        for (Lookup.Result<?> result : results) {
            result.addLookupListener(event -> changed.run());
            result.allInstances();
        }
        return results;
    }
}
