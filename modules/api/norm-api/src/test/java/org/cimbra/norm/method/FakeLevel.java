package org.cimbra.norm.method;

import java.util.OptionalDouble;
import org.cimbra.base.Direction;
import org.cimbra.norm.Level;

/** A story 3 m high and 20 by 10 m in plan, whose gravity load is 1.25 times its weight. Its mass is at (10, 5). */
record FakeLevel(int number, double weight, double stiffness, double width, double rigidityY) implements Level {
    @Override
    public String id() {
        return "N" + number;
    }

    @Override
    public double height() {
        return 3.0 * number;
    }

    @Override
    public double storyHeight() {
        return 3;
    }

    @Override
    public double gravityLoad() {
        return 1.25 * weight;
    }

    @Override
    public boolean hasRigidDiaphragm() {
        return true;
    }

    @Override
    public double extent(Direction direction) {
        return direction == Direction.X ? 20 : 10;
    }

    @Override
    public double structureWidth(Direction direction) {
        return width;
    }

    @Override
    public double centreOfMass(Direction coordinate) {
        return extent(coordinate) / 2;
    }

    @Override
    public OptionalDouble centreOfRigidity(Direction coordinate) {
        return coordinate == Direction.Y ? OptionalDouble.of(rigidityY) : OptionalDouble.empty();
    }
}
