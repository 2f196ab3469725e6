package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** The seismic weight {@code Ws}, the height {@code hn} in metres, and each story's weight and height above the base. */
public record Weights(
        List<Level> levels, Value total, Value height, List<Value> storyWeights, List<Value> storyHeights) {
    public static Weights of(Worksheet sheet, Structure structure, Basis basis) {
        List<Level> levels = structure.levels();
        List<Value> weights = new ArrayList<>();
        List<Value> heights = new ArrayList<>();
        for (Level level : levels) {
            heights.add(sheet.at(level)
                    .define("height", basis)
                    .as("h_x", Dimension.METRES)
                    .note(
                            Math.abs(level.weightHeight() - level.height()) > 1e-6
                                    ? TEXT.get("weight-off-level")
                                    : Text.EMPTY)
                    .measured(level.weightHeight()));
            weights.add(sheet.at(level)
                    .define("weight", basis)
                    .as("W_x", Dimension.FORCE)
                    .measured(level.weight()));
        }
        Value total = sheet.define("Ws", basis)
                .as("W_s", Dimension.FORCE)
                .measured(weights.stream().mapToDouble(Value::number).sum());
        Value height = sheet.define("hn", basis).as("h_n", Dimension.METRES).measured(structure.height());
        return new Weights(levels, total, height, List.copyOf(weights), List.copyOf(heights));
    }
}
