package org.cliqueperc.cli.draw;

import java.util.List;

/** Scales a layout to the size of its boxes, and pushes apart those that still overlap. */
final class Spacing {
    private static final int MOST_ROUNDS = 150;

    /** Distances are in units at which the ellipses within two boxes touch; this one leaves their corners room. */
    private static final double CLEAR = 1.15;

    /** The share of the boxes that scaling alone leaves too close. Less would blow up a layout for its densest spot. */
    private static final double CROWDED_SHARE = 0.7;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private Spacing() {}

    static void spread(List<Box> boxes) {
        if (boxes.size() < 2) {
            return;
        }
        double[] nearest = boxes.stream()
                .mapToDouble(box -> boxes.stream()
                        .filter(other -> other != box)
                        .mapToDouble(other -> distance(box, other))
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        double scale = CLEAR / nearest[(int) (CROWDED_SHARE * (nearest.length - 1))];
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            // The nudge parts boxes that coincide, and stands in for a layout that has failed.
            box.x = finiteOrZero(box.x * scale) + Math.cos(i * GOLDEN_ANGLE);
            box.y = finiteOrZero(box.y * scale) + Math.sin(i * GOLDEN_ANGLE);
        }
        Box[] all = boxes.toArray(Box[]::new);
        int round = 0;
        while (round < MOST_ROUNDS && pushApart(all)) {
            round++;
        }
    }

    /** Returns whether any had to move. */
    private static boolean pushApart(Box[] boxes) {
        boolean moved = false;
        for (int i = 0; i < boxes.length; i++) {
            for (int j = 0; j < i; j++) {
                Box a = boxes[i];
                Box b = boxes[j];
                if (2 * Math.abs(a.y - b.y) < CLEAR * (a.height + b.height) && distance(a, b) < 0.98 * CLEAR) {
                    double push = (CLEAR / Math.max(distance(a, b), 1e-6) - 1) / 2;
                    double dx = (a.x - b.x) * push;
                    double dy = (a.y - b.y) * push;
                    a.x += dx;
                    a.y += dy;
                    b.x -= dx;
                    b.y -= dy;
                    moved = true;
                }
            }
        }
        return moved;
    }

    private static double distance(Box a, Box b) {
        double across = 2 * (a.x - b.x) / (a.width + b.width);
        double down = 2 * (a.y - b.y) / (a.height + b.height);
        return Math.sqrt(across * across + down * down);
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
