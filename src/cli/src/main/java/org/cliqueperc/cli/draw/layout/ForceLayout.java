package org.cliqueperc.cli.draw.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Places the centres of one connected part, regardless of the boxes' sizes. The energy is that of van Eck and Waltman's
 * VOS layout with the exponents 2 and -1: springs pull in proportion to their length, and all pairs repel with the
 * inverse square of their distance. A weaker fall-off lets chains of communities sprawl.
 */
final class ForceLayout {
    /** The pull of the origin. With much more, communities run into each other. */
    private static final double GRAVITY = 0.015;

    private static final int ITERATIONS = 150;
    private static final double LAST_STEP = 0.02;
    private static final int MOST_STARTS = 6;

    /** Pairs of boxes, summed over the random starts. */
    private static final int PAIR_BUDGET = 40_000;

    private final List<Box> boxes = new ArrayList<>();
    private final List<Double> masses = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();

    record Spring(int from, int to, double strength) {}

    /** Returns its number for a {@link Spring}. */
    int add(Box box, double mass) {
        boxes.add(box);
        masses.add(mass);
        return boxes.size() - 1;
    }

    void add(Spring spring) {
        springs.add(spring);
    }

    /** Moves the boxes to the places of the best of a few random starts, and returns them. */
    List<Box> place() {
        if (boxes.size() <= 2) {
            boxes.get(0).x = boxes.size() - 1;
            return boxes;
        }
        Random random = new Random(1);
        Attempt best = new Attempt(random);
        int starts = Math.min(MOST_STARTS, PAIR_BUDGET / (boxes.size() * boxes.size()));
        for (int start = 1; start < starts; start++) {
            Attempt other = new Attempt(random);
            best = other.energy < best.energy ? other : best;
        }
        best.moveBoxes();
        return boxes;
    }

    /** One descent from random places, in steps that shrink. */
    private final class Attempt {
        private final int count = boxes.size();
        private final double[] mass = new double[count];
        private final double[] x = new double[count];
        private final double[] y = new double[count];
        private final double[] forceX = new double[count];
        private final double[] forceY = new double[count];
        private double energy;

        Attempt(Random random) {
            double totalMass = 0;
            for (int i = 0; i < count; i++) {
                mass[i] = masses.get(i);
                totalMass += mass[i];
                x[i] = random.nextDouble() - 0.5;
                y[i] = random.nextDouble() - 0.5;
            }
            // The layout's radius grows with the cube root of its mass.
            double step = Math.cbrt(totalMass);
            double cooling = Math.pow(LAST_STEP / step, 1.0 / ITERATIONS);
            Spring[] all = springs.toArray(new Spring[0]);
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                energy = 0;
                for (int i = 0; i < count; i++) {
                    repelFromEarlier(i);
                }
                pull(all);
                move(step);
                step *= cooling;
            }
        }

        /** Starts the force on box i afresh, so the boxes must come in ascending order. */
        private void repelFromEarlier(int i) {
            double sumX = -GRAVITY * mass[i] * x[i];
            double sumY = -GRAVITY * mass[i] * y[i];
            double potential = GRAVITY * mass[i] * (x[i] * x[i] + y[i] * y[i]) / 2;
            for (int j = 0; j < i; j++) {
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double inverse = 1 / Math.sqrt(dx * dx + dy * dy + 1e-9);
                double pair = mass[i] * mass[j] * inverse;
                double push = pair * inverse * inverse;
                potential += pair;
                sumX += push * dx;
                sumY += push * dy;
                forceX[j] -= push * dx;
                forceY[j] -= push * dy;
            }
            forceX[i] = sumX;
            forceY[i] = sumY;
            energy += potential;
        }

        private void pull(Spring[] all) {
            for (Spring spring : all) {
                double dx = x[spring.to] - x[spring.from];
                double dy = y[spring.to] - y[spring.from];
                energy += spring.strength * (dx * dx + dy * dy) / 2;
                forceX[spring.from] += spring.strength * dx;
                forceY[spring.from] += spring.strength * dy;
                forceX[spring.to] -= spring.strength * dx;
                forceY[spring.to] -= spring.strength * dy;
            }
        }

        /** Every box goes equally far, so that no near miss can throw one out of the picture. */
        private void move(double step) {
            for (int i = 0; i < count; i++) {
                double scale = step / Math.sqrt(forceX[i] * forceX[i] + forceY[i] * forceY[i] + 1e-18);
                x[i] += scale * forceX[i];
                y[i] += scale * forceY[i];
            }
        }

        /** Turns the layout so that its longest axis lies across, as a screen's does. */
        void moveBoxes() {
            double mixed = 0;
            double wider = 0;
            for (int i = 0; i < count; i++) {
                mixed += 2 * mass[i] * x[i] * y[i];
                wider += mass[i] * (x[i] * x[i] - y[i] * y[i]);
            }
            double angle = Math.atan2(mixed, wider) / 2;
            for (int i = 0; i < count; i++) {
                boxes.get(i).x = x[i] * Math.cos(angle) + y[i] * Math.sin(angle);
                boxes.get(i).y = y[i] * Math.cos(angle) - x[i] * Math.sin(angle);
            }
        }
    }
}
