package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.project.Findings;
import org.cimbra.project.Item;
import org.cimbra.project.Registry;

/** Other seismic parameters for the same building, to compare with the project's own. */
public record Alternative(String id, Json.Obj seismic) {
    /** Mistakes go to the findings. */
    public static List<Alternative> read(Json.Obj project, Findings findings) {
        Registry<Alternative> alternatives = new Registry<>(SeismicKeys.COMPARISONS);
        alternatives.readFrom(Item.project(project, Units.SI, findings), item -> {
            if (!(item.require("seismic") instanceof Json.Obj seismic)) {
                throw item.wrong("seismic", item.require("seismic"), TEXT.get("expected.object"));
            }
            return new Alternative(item.text("id"), seismic);
        });
        return alternatives.values();
    }
}
