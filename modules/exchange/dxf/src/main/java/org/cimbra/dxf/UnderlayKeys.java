package org.cimbra.dxf;

import static org.cimbra.dxf.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.project.Feature;
import org.cimbra.project.Field;
import org.cimbra.project.Part;
import org.openide.util.lookup.ServiceProvider;

/** The project's {@code underlay}: a drawing to trace over, on which no result depends. */
@ServiceProvider(service = Feature.class, position = 600)
public final class UnderlayKeys implements Feature {
    private static final Part UNDERLAY = new Part(
            TEXT,
            "underlay",
            Field.file("file"),
            Field.choice("unit", "mm cm m in ft"),
            Field.points("origin", Field.Kind.POINT, Dimension.NONE));

    @Override
    public List<Field> keys() {
        return List.of(Field.object(UNDERLAY));
    }
}
