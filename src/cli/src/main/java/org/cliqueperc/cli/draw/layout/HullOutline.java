package org.cliqueperc.cli.draw.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A rounded outline of boxes. It follows their bays, so that it takes in few boxes that are not its own. */
public final class HullOutline {
    private static final double WIDEST_BRIDGED_GAP = 240;
    private static final int SEGMENTS_PER_QUADRANT = 5;

    private HullOutline() {}

    /** A closed ring: its last point is its first. */
    public static Coordinate[] around(List<Box> boxes, double padding) {
        Coordinate[] points = boxes.stream().flatMap(HullOutline::pointsOf).toArray(Coordinate[]::new);
        Geometry cloud = new GeometryFactory().createMultiPointFromCoords(points);
        Geometry hull = cloud.convexHull();
        // Most hulls have no bay, and so need no triangulation, which is the costliest step of a drawing.
        if (hasGap(hull.getCoordinates())) {
            hull = ConcaveHull.concaveHullByLength(cloud, WIDEST_BRIDGED_GAP);
        }
        return ((Polygon) hull.buffer(padding, SEGMENTS_PER_QUADRANT))
                .getExteriorRing()
                .getCoordinates();
    }

    private static boolean hasGap(Coordinate[] ring) {
        return IntStream.range(1, ring.length).anyMatch(i -> ring[i - 1].distance(ring[i]) > WIDEST_BRIDGED_GAP);
    }

    /** The points stand for a dot above and the two ends of a name below. Whole numbers keep the triangulation robust. */
    private static Stream<Coordinate> pointsOf(Box box) {
        double reach = Math.max(2, box.width / 2 - 8);
        double below = Math.rint(box.y + box.height / 5);
        return Stream.of(
                new Coordinate(Math.rint(box.x), Math.rint(box.y - box.height / 5)),
                new Coordinate(Math.rint(box.x - reach), below),
                new Coordinate(Math.rint(box.x + reach), below));
    }
}
