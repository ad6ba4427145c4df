package org.cliqueperc.cli.draw.layout;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Position;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.OffsetCurveBuilder;

/**
 * A rounded outline of boxes. It follows their bays, so that it takes in few boxes that are not its own. Finding bays
 * needs a triangulation, the costliest step of a drawing, so it gets few points and is skipped where there is no bay.
 */
public final class HullOutline {
    private static final double WIDEST_BRIDGED_GAP = 240;
    private static final int SEGMENTS_PER_QUADRANT = 5;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final List<Coordinate> points = new ArrayList<>();

    /** Adds boxes between which there is to be no bay, as points along their convex hull. */
    public void addSolid(List<Box> boxes) {
        if (boxes.size() == 1) {
            add(boxes.get(0));
            return;
        }
        HullOutline solid = new HullOutline();
        boxes.forEach(solid::add);
        Coordinate[] ring = solid.convexRing();
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            int pieces = (int) Math.ceil(2 * from.distance(ring[i]) / WIDEST_BRIDGED_GAP);
            for (int piece = 0; piece < pieces; piece++) {
                addPoint(
                        from.x + (ring[i].x - from.x) * piece / pieces, from.y + (ring[i].y - from.y) * piece / pieces);
            }
        }
    }

    /** A closed ring: its last point is its first. */
    public Coordinate[] padded(double padding) {
        Coordinate[] ring = convexRing();
        if (!hasGap(ring)) {
            // A convex hull runs clockwise, so its outside is on the left.
            return new OffsetCurveBuilder(GEOMETRY.getPrecisionModel(), new BufferParameters(SEGMENTS_PER_QUADRANT))
                    .getRingCurve(ring, Position.LEFT, padding);
        }
        Geometry cloud = GEOMETRY.createMultiPointFromCoords(points.toArray(new Coordinate[0]));
        Geometry hull = ConcaveHull.concaveHullByLength(cloud, WIDEST_BRIDGED_GAP);
        return ((Polygon) hull.buffer(padding, SEGMENTS_PER_QUADRANT))
                .getExteriorRing()
                .getCoordinates();
    }

    /** The points stand for a dot above and the two ends of a name below. */
    private void add(Box box) {
        double reach = Math.max(2, box.width / 2 - 8);
        addPoint(box.x, box.y - box.height / 5);
        addPoint(box.x - reach, box.y + box.height / 5);
        addPoint(box.x + reach, box.y + box.height / 5);
    }

    /** Whole numbers keep the triangulation robust. */
    private void addPoint(double x, double y) {
        points.add(new Coordinate(Math.rint(x), Math.rint(y)));
    }

    private Coordinate[] convexRing() {
        return new ConvexHull(points.toArray(new Coordinate[0]), GEOMETRY)
                .getConvexHull()
                .getCoordinates();
    }

    private static boolean hasGap(Coordinate[] ring) {
        for (int i = 1; i < ring.length; i++) {
            if (ring[i - 1].distance(ring[i]) > WIDEST_BRIDGED_GAP) {
                return true;
            }
        }
        return false;
    }
}
