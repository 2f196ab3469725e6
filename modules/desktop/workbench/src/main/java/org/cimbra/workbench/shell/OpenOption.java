package org.cimbra.workbench.shell;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cimbra.workbench.ProjectFiles;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** Opens the file of {@code --open}, in this workbench or in the one that is already running. */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenOption extends OptionProcessor {
    private static final Option OPEN = Option.requiredArgument(Option.NO_SHORT_NAME, "open");

    @Override
    protected Set<Option> getOptions() {
        return Set.of(OPEN);
    }

    @Override
    protected void process(Env environment, Map<Option, String[]> values) {
        Path file = environment.getCurrentDirectory().toPath().resolve(Objects.requireNonNull(values.get(OPEN))[0]);
        WindowManager.getDefault().invokeWhenUIReady(() -> ProjectFiles.open(file));
    }
}
