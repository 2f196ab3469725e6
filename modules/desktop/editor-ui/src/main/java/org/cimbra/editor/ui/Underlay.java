package org.cimbra.editor.ui;

import static org.cimbra.editor.ui.Texts.TEXT;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.document.WholeFile;
import org.cimbra.dxf.Dxf;
import org.cimbra.editing.Layout;
import org.cimbra.project.Field;
import org.cimbra.project.ModelParts;
import org.cimbra.workbench.ProjectFiles;
import org.cimbra.workbench.Question;
import org.cimbra.workbench.Workbench;

/** The DXF plan that the project names, read when it changes. It is only a guide, and no result depends on it. */
final class Underlay {
    private Optional<Json> setting = Optional.empty();
    private List<List<Point2D>> lines = List.of();
    private Optional<Text> problem = Optional.empty();

    static void choose() {
        ProjectFiles.chooseExisting(Text.of("DXF"), "dxf").ifPresent(file -> {
            Dxf drawing = Dxf.read(file);
            Question question = new Question(TEXT.get("underlay"));
            if (!drawing.skipped().isEmpty()) {
                question.say(TEXT.get(
                        "underlay.skipped",
                        drawing.skipped().entrySet().stream()
                                .limit(10)
                                .map(kind -> kind.getKey() + " × " + kind.getValue())
                                .toList()));
            }
            List<String> units = Stream.concat(
                            Stream.of(""), ModelParts.PROJECT.field("units.length").choices().stream())
                    .toList();
            question.ask(
                            Field.choice(
                                            "unit",
                                            units,
                                            units.stream().map(Text::of).toList())
                                    .labelled(TEXT.get("underlay.unit")),
                            drawing.unit().map(LengthUnit::symbol).orElse(""))
                    .ask(
                            Field.points("origin", Field.Kind.POINT, Dimension.NONE)
                                    .labelled(TEXT.get("underlay.origin")),
                            "0 0")
                    .then(answers -> {
                        if (answers.at("unit").isEmpty()) {
                            throw new InputException(TEXT.get("underlay.no-unit"));
                        }
                        Workbench.session()
                                .edit(
                                        TEXT.get("underlay"),
                                        project -> project.with(
                                                "underlay", answers.with("file", ProjectFiles.nameOf(file))));
                    });
        });
    }

    List<List<Point2D>> of(Json.Obj project) {
        if (!setting.equals(project.at("underlay"))) {
            setting = project.at("underlay");
            lines = List.of();
            problem = Optional.empty();
            try {
                setting.ifPresent(this::read);
            } catch (InputException e) {
                problem = Optional.of(e.diagnostics().get(0).message());
            }
        }
        return lines;
    }

    private void read(Json given) {
        double metres = Stream.of(LengthUnit.values())
                .filter(unit -> given.textAt("unit").equals(Optional.of(unit.symbol())))
                .findFirst()
                .orElseThrow(() -> new InputException(TEXT.get("underlay.no-unit")))
                .metres();
        Json origin = given.at("origin").orElse(Json.Obj.EMPTY);
        lines =
                Dxf.read(WholeFile.resolve(
                                Workbench.session().folder(),
                                given.textAt("file").orElse("")))
                        .lines()
                        .stream()
                        .map(line -> line.stream()
                                .<Point2D>map(point -> new Point2D.Double(
                                        (point.x() - Layout.number(origin, "0", 0)) * metres,
                                        (point.y() - Layout.number(origin, "1", 0)) * metres))
                                .toList())
                        .toList();
    }

    Optional<Text> problem() {
        return problem;
    }
}
