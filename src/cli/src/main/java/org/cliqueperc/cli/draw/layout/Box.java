package org.cliqueperc.cli.draw.layout;

/** The room that something takes in a picture, and where its centre is. Only this package moves it. */
public final class Box {
    final double width;
    final double height;
    double x;
    double y;

    public Box(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Boxes that only touch, give or take rounding, do not overlap. */
    boolean overlaps(Box other) {
        return 2 * Math.abs(x - other.x) < width + other.width - 1
                && 2 * Math.abs(y - other.y) < height + other.height - 1;
    }
}
