package org.cimbra.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.base.Quantity;
import org.cimbra.base.Text;
import org.cimbra.project.Place;

/** Builds a table with a row for each object, column by column. Names are the messages {@code table.ID} and {@code column.NAME}. */
public final class Listing<T> {
    private final Messages words;
    private final String id;
    private final List<T> objects;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<Function<T, Text>> cells = new ArrayList<>();
    private Function<T, Place> place = object -> new Place.Project();

    private Listing(Messages words, String id, List<T> objects) {
        this.words = words;
        this.id = id;
        this.objects = objects;
    }

    public static <T> Listing<T> of(Messages words, String id, List<T> objects) {
        return new Listing<>(words, id, objects);
    }

    public List<T> objects() {
        return objects;
    }

    public Listing<T> text(String name, Function<T, String> text) {
        return cell(name, object -> Text.of(text.apply(object)));
    }

    public Listing<T> number(String name, Dimension dimension, ToDoubleFunction<T> si) {
        return cell(
                words.get("column." + name), dimension, object -> new Quantity(si.applyAsDouble(object), dimension));
    }

    public Listing<T> cell(String name, Function<T, Text> cell) {
        return cell(words.get("column." + name), Dimension.NONE, cell);
    }

    public Listing<T> cell(Text name, Dimension dimension, Function<T, Text> cell) {
        columns.add(new Table.Column(name, dimension));
        cells.add(cell);
        return this;
    }

    /** Says which object of the project each row is about. */
    public Listing<T> about(Function<T, Place> object) {
        place = object;
        return this;
    }

    public Table table() {
        List<Function<T, Text>> fixed = List.copyOf(cells);
        return new Table(
                id,
                words.get("table." + id),
                List.copyOf(columns),
                objects.size(),
                index -> new Table.Row(
                        fixed.stream()
                                .map(cell -> cell.apply(objects.get(index)))
                                .toList(),
                        place.apply(objects.get(index))));
    }
}
