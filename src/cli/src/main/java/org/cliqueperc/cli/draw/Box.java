package org.cliqueperc.cli.draw;

/** The room that something takes in a picture, and where its centre is. */
final class Box {
    final double width;
    final double height;
    double x;
    double y;

    Box(double width, double height) {
        this.width = width;
        this.height = height;
    }

    boolean overlaps(Box other) {
        return 2 * Math.abs(x - other.x) < width + other.width - 1
                && 2 * Math.abs(y - other.y) < height + other.height - 1;
    }
}
