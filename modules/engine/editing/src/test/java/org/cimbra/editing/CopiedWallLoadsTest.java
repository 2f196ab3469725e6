package org.cimbra.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.cimbra.document.Json;
import org.cimbra.document.JsonReader;
import org.cimbra.model.Vector3;
import org.cimbra.project.Place;
import org.junit.jupiter.api.Test;

class CopiedWallLoadsTest {
    @Test
    void aCopyOfAWallTakesItsPressure() {
        Json.Obj project = JsonReader.read("""
                {"format": 1, "units": {"force": "kN", "length": "m"}, "stories": [{"id": "N1", "elevation": 3}],
                 "walls": [{"id": "W", "story": "N1", "from": [0, 0], "to": [2, 0]}],
                 "loadCases": [{"id": "H", "type": "other", "wallLoads": [{"wall": "W", "pressure": 5}]}]}
                """);
        Json.Obj copied =
                Moves.copy(project, new Selection(Set.of(new Place.Entry("walls", "W"))), new Vector3(2, 0, 0), 2);
        assertThat(copied.itemsAt("loadCases").get(0).itemsAt("wallLoads"))
                .extracting(load -> load.textAt("wall").orElseThrow())
                .hasSize(3)
                .isEqualTo(copied.itemsAt("walls").stream().map(Layout::id).toList());
    }
}
