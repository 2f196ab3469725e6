package org.cimbra.history.command;

import java.util.Optional;
import org.cimbra.base.TypedNumber;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a record in plain text does not say of itself. */
final class PlainRecordOptions {
    @Option(names = "--units", paramLabel = "g|m/s2|cm/s2", descriptionKey = "record-units")
    @Nullable
    String units;

    @Option(names = "--dt", paramLabel = "S")
    @Nullable
    String step;

    RecordFile.Given given() {
        return new RecordFile.Given(
                Optional.ofNullable(units).map(AccelerationUnit::named),
                Optional.ofNullable(step).map(TypedNumber::parse));
    }
}
