package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cimbra.analysis.trace.Origin;
import org.cimbra.analysis.trace.Overrides;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonReader;
import org.cimbra.project.ProjectHeader;

/**
 * What an office applies to all of its projects: overrides by norm id, and the letterhead of its reports. Values with a
 * dimension are in the profile's own {@code units}.
 */
public record OfficeProfile(Json.Obj content) {
    public static final OfficeProfile NONE =
            new OfficeProfile(JsonReader.read("{\"format\": 1, \"units\": {\"force\": \"kN\", \"length\": \"m\"}}"));

    /** The profile in a user directory, or none. One that cannot be read is an error, never ignored. */
    public static OfficeProfile in(Path userDirectory) {
        Path file = file(userDirectory);
        if (!Files.exists(file)) {
            return NONE;
        }
        OfficeProfile profile = new OfficeProfile(JsonFile.read(file, note -> {}));
        try {
            profile.units();
        } catch (InputException e) {
            throw new InputException(TEXT.get(
                    "bad-profile", file.toString(), e.diagnostics().get(0).message()));
        }
        Json overrides = profile.content.at("overrides").orElse(Json.Obj.EMPTY);
        boolean known = Set.of("format", "name", "units", "overrides", "report")
                .containsAll(profile.content.members().keySet());
        if (!known
                || !(overrides instanceof Json.Obj byNorm)
                || !byNorm.members().values().stream().allMatch(Json.Obj.class::isInstance)) {
            throw new InputException(TEXT.get("bad-profile", file.toString(), TEXT.get("profile-shape")));
        }
        return profile;
    }

    public void save(Path userDirectory) {
        JsonFile.save(content, file(userDirectory));
    }

    private static Path file(Path userDirectory) {
        return userDirectory.resolve("office-profile.json");
    }

    public Units units() {
        return ProjectHeader.read(content).units();
    }

    public OfficeProfile with(String normId, String valueId, Json override) {
        return new OfficeProfile(content.with(List.of("overrides", normId, valueId), override));
    }

    public OfficeProfile without(String normId, String valueId) {
        return new OfficeProfile(content.without(List.of("overrides", normId, valueId)));
    }

    public Overrides overrides(String normId) {
        return new Overrides(content.objectAt(List.of("overrides", normId)), units(), Origin.OFFICE_OVERRIDE);
    }
}
