package org.cliqueperc.cli.draw.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Boxes laid like bricks into a circle, which an arrangement then moves as one box. */
public final class RoundBundle {
    private final List<Box> members;
    private final List<Box> rim = new ArrayList<>();
    private final Box whole;

    /** The bricks go from the middle outwards, round the centrepiece if there is one. */
    public RoundBundle(List<Box> bricks, @Nullable Box centrepiece) {
        double width = 0;
        double height = 0;
        for (Box brick : bricks) {
            width = Math.max(width, brick.width);
            height = Math.max(height, brick.height);
        }
        List<Box> cells = cellsFromTheMiddle(bricks.size(), width, height, centrepiece);
        double radius = distanceFromTheMiddle(cells.get(bricks.size() - 1));
        double across = 0;
        double down = 0;
        for (int i = 0; i < bricks.size(); i++) {
            Box brick = bricks.get(i);
            brick.x = cells.get(i).x;
            brick.y = cells.get(i).y;
            across = Math.max(across, 2 * Math.abs(brick.x) + width);
            down = Math.max(down, 2 * Math.abs(brick.y) + height);
            if (distanceFromTheMiddle(brick) > radius - Math.max(width, height)) {
                rim.add(brick);
            }
        }
        members = new ArrayList<>(bricks);
        if (centrepiece != null) {
            members.add(centrepiece);
            across = Math.max(across, centrepiece.width);
            down = Math.max(down, centrepiece.height);
        }
        whole = new Box(across, down);
    }

    private static List<Box> cellsFromTheMiddle(int count, double width, double height, @Nullable Box centrepiece) {
        // A circle of this radius holds the centrepiece and more than enough whole cells.
        double radius = Math.sqrt(count * width * height / Math.PI)
                + (width + height)
                + (centrepiece == null ? 0 : (centrepiece.width + centrepiece.height) / 2);
        int rows = (int) (radius / height);
        int columns = (int) (radius / width) + 1;
        List<Box> cells = new ArrayList<>();
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns; column <= columns; column++) {
                Box cell = new Box(width, height);
                cell.x = (column + (row & 1) / 2.0) * width;
                cell.y = row * height;
                if (distanceFromTheMiddle(cell) <= radius && (centrepiece == null || !cell.overlaps(centrepiece))) {
                    cells.add(cell);
                }
            }
        }
        cells.sort(Comparator.comparingDouble(RoundBundle::distanceFromTheMiddle));
        return cells;
    }

    private static double distanceFromTheMiddle(Box box) {
        return Math.sqrt(box.x * box.x + box.y * box.y);
    }

    /** The box to arrange. */
    public Box whole() {
        return whole;
    }

    /** The outermost bricks, which are all that an outline needs. */
    public List<Box> rim() {
        return rim;
    }

    /** Takes the members to where the whole was placed. Call it once. */
    public void settle() {
        for (Box member : members) {
            member.x += whole.x;
            member.y += whole.y;
        }
    }
}
