package org.cliqueperc.cli.draw.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Packs the parts of a picture, largest first, each into the free corner that keeps the whole nearest to a screen's shape. */
final class PartPacking {
    private static final double ASPECT = 1.4;

    private record Part(List<Box> boxes, Box frame, double left, double top) {}

    private record Corner(double x, double y) {}

    private PartPacking() {}

    /** Returns the size of a frame round all parts whose corner is at 0, 0. */
    static Box pack(List<List<Box>> parts, double margin) {
        List<Part> largestFirst = parts.stream()
                .map(boxes -> framed(boxes, margin))
                .sorted(Comparator.comparingDouble(part -> -part.frame.width * part.frame.height))
                .toList();
        List<Box> placed = new ArrayList<>();
        List<Corner> corners = new ArrayList<>(List.of(new Corner(0, 0)));
        double width = margin;
        double height = margin;
        for (Part part : largestFirst) {
            Box frame = part.frame;
            corners.sort(Comparator.comparingDouble(
                    corner -> Math.max((corner.x + frame.width) / ASPECT, corner.y + frame.height)));
            Corner corner = corners.stream()
                    .filter(candidate -> fitsAt(candidate, frame, placed))
                    .findFirst()
                    .orElseThrow();
            for (Box box : part.boxes) {
                box.x += corner.x - part.left;
                box.y += corner.y - part.top;
            }
            placed.add(frame);
            corners.remove(corner);
            corners.add(new Corner(corner.x + frame.width, corner.y));
            corners.add(new Corner(corner.x, corner.y + frame.height));
            width = Math.max(width, corner.x + frame.width);
            height = Math.max(height, corner.y + frame.height);
        }
        return new Box(width, height);
    }

    /** Moves the frame to that corner, whether or not it fits. The corner that is furthest right always does. */
    private static boolean fitsAt(Corner corner, Box frame, List<Box> placed) {
        frame.x = corner.x + frame.width / 2;
        frame.y = corner.y + frame.height / 2;
        return placed.stream().noneMatch(frame::overlaps);
    }

    private static Part framed(List<Box> boxes, double margin) {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (Box box : boxes) {
            left = Math.min(left, box.x - box.width / 2 - margin);
            top = Math.min(top, box.y - box.height / 2 - margin);
            right = Math.max(right, box.x + box.width / 2 + margin);
            bottom = Math.max(bottom, box.y + box.height / 2 + margin);
        }
        return new Part(boxes, new Box(right - left, bottom - top), left, top);
    }
}
