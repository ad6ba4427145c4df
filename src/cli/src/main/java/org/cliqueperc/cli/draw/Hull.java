package org.cliqueperc.cli.draw;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A rounded outline of boxes. It follows their bays, so that it takes in few boxes that are not its own. */
final class Hull {
    private static final double WIDEST_BRIDGED_GAP = 240;
    private static final int SEGMENTS_PER_QUADRANT = 5;

    private Hull() {}

    /** As SVG path data. */
    static String around(List<Box> boxes, double padding) {
        Coordinate[] points = boxes.stream().flatMap(Hull::pointsOf).toArray(Coordinate[]::new);
        Geometry cloud = new GeometryFactory().createMultiPointFromCoords(points);
        Geometry padded =
                ConcaveHull.concaveHullByLength(cloud, WIDEST_BRIDGED_GAP).buffer(padding, SEGMENTS_PER_QUADRANT);
        StringBuilder path = new StringBuilder();
        for (Coordinate point : ((Polygon) padded).getExteriorRing().getCoordinates()) {
            path.append(path.isEmpty() ? 'M' : 'L').append(Svg.point(point.x, point.y));
        }
        return path.append('Z').toString();
    }

    /** A dot above, and the ends of a name below. Whole numbers keep the triangulation robust. */
    private static Stream<Coordinate> pointsOf(Box box) {
        double reach = Math.max(2, box.width / 2 - 8);
        double below = Math.rint(box.y + box.height / 5);
        return Stream.of(
                new Coordinate(Math.rint(box.x), Math.rint(box.y - box.height / 5)),
                new Coordinate(Math.rint(box.x - reach), below),
                new Coordinate(Math.rint(box.x + reach), below));
    }
}
