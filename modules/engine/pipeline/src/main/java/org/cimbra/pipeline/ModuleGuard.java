package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;

/** A fault inside an installed module becomes an error that names the module. */
public final class ModuleGuard {
    private ModuleGuard() {}

    public static <T> T run(String module, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Logger.getLogger(ModuleGuard.class.getName()).log(java.util.logging.Level.FINE, module, e);
            throw new InputException(
                    Diagnostic.error("module-failed", TEXT.get("module-failed", module, e.toString())));
        }
    }
}
