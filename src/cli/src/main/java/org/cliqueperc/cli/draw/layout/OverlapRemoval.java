package org.cliqueperc.cli.draw.layout;

import java.util.Arrays;
import java.util.List;

/** Scales a layout to the size of its boxes, and pushes apart those that still overlap. */
final class OverlapRemoval {
    private static final int MOST_ROUNDS = 300;

    /** Distances are in units at which the ellipses within two boxes touch; this one leaves their corners room. */
    private static final double CLEAR = 1.15;

    /** The share of the boxes that scaling alone leaves too close. Less would blow up a layout for its densest spot. */
    private static final double CROWDED_SHARE = 0.7;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private OverlapRemoval() {}

    static void spread(List<Box> part) {
        if (part.size() < 2) {
            return;
        }
        Box[] boxes = part.toArray(new Box[0]);
        double[] nearest = new double[boxes.length];
        for (int i = 0; i < boxes.length; i++) {
            nearest[i] = distanceToNearest(boxes[i], boxes);
        }
        Arrays.sort(nearest);
        double scale = CLEAR / Math.max(1e-6, nearest[(int) (CROWDED_SHARE * (nearest.length - 1))]);
        for (int i = 0; i < boxes.length; i++) {
            // The nudge parts boxes that coincide.
            boxes[i].x = boxes[i].x * scale + Math.cos(i * GOLDEN_ANGLE);
            boxes[i].y = boxes[i].y * scale + Math.sin(i * GOLDEN_ANGLE);
        }
        boolean moved = true;
        for (int round = 0; round < MOST_ROUNDS && moved; round++) {
            moved = false;
            for (int i = 0; i < boxes.length; i++) {
                moved |= pushFromEarlier(i, boxes);
            }
        }
    }

    private static double distanceToNearest(Box box, Box[] boxes) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Box other : boxes) {
            if (other != box) {
                nearest = Math.min(nearest, distance(box, other));
            }
        }
        return nearest;
    }

    /** Returns whether any had to move. Of two boxes, the smaller gives way more. */
    private static boolean pushFromEarlier(int i, Box[] boxes) {
        boolean moved = false;
        Box a = boxes[i];
        for (int j = 0; j < i; j++) {
            Box b = boxes[j];
            double dx = a.x - b.x;
            double dy = a.y - b.y;
            if (2 * Math.abs(dy) < CLEAR * (a.height + b.height)
                    && 2 * Math.abs(dx) < CLEAR * (a.width + b.width)
                    && distance(a, b) < 0.98 * CLEAR) {
                double push = CLEAR / Math.max(distance(a, b), 1e-6) - 1;
                double shareOfA = b.height / (a.height + b.height);
                a.x += dx * push * shareOfA;
                a.y += dy * push * shareOfA;
                b.x -= dx * push * (1 - shareOfA);
                b.y -= dy * push * (1 - shareOfA);
                moved = true;
            }
        }
        return moved;
    }

    private static double distance(Box a, Box b) {
        double across = 2 * (a.x - b.x) / (a.width + b.width);
        double down = 2 * (a.y - b.y) / (a.height + b.height);
        return Math.sqrt(across * across + down * down);
    }
}
