package org.cimbra.workbench.shell;

import java.util.concurrent.Callable;
import org.cimbra.workbench.ProjectFiles;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Asks about unsaved work before the workbench closes. */
@OnStop
public final class Shutdown implements Callable<Boolean> {
    @Override
    public Boolean call() {
        return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) () -> {
            boolean free = ProjectFiles.mayLeave();
            if (free) {
                Autosave.stop();
            }
            return free;
        });
    }
}
