package org.cimbra.building;

import java.util.List;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.openide.util.lookup.ServiceProvider;

/** The key under which the engineer corrects the reading of the building. */
@ServiceProvider(service = Feature.class, position = 310)
public final class BuildingKeys implements Feature {
    @Override
    public List<Field> keys() {
        return List.of(Field.object(Statements.BUILDING));
    }
}
