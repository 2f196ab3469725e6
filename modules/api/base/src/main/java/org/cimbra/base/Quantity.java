package org.cimbra.base;

/** An SI number with its dimension. As text it appears in the reader's units. */
public record Quantity(double si, Dimension dimension) implements Text {
    @Override
    public String in(Display display) {
        String unit = display.units().label(dimension);
        String number = display.number(si, dimension);
        return unit.isEmpty() || dimension == Dimension.DEGREES ? number + unit : number + " " + unit;
    }
}
