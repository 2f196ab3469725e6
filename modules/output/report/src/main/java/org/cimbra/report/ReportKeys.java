package org.cimbra.report;

import java.util.List;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.openide.util.lookup.ServiceProvider;

/** The project's {@code report} key. */
@ServiceProvider(service = Feature.class, position = 500)
public final class ReportKeys implements Feature {
    @Override
    public List<Field> keys() {
        return List.of(Field.object(ReportSettings.PART));
    }
}
