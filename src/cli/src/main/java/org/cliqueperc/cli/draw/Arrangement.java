package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.GradientDescentVOSLayoutAlgorithm;
import nl.cwts.networkanalysis.Layout;
import nl.cwts.networkanalysis.Network;

/**
 * Places linked boxes near each other, without overlaps. Each connected part gets the VOS layout of van Eck and Waltman,
 * at a cost quadratic in its boxes, and the parts are then packed. The same input gives the same places.
 */
final class Arrangement {
    private static final int ATTRACTION = 2;

    /** With 0, chains of communities sprawl; with -2, or much more gravity, communities run into each other. */
    private static final int REPULSION = -1;

    private static final double GRAVITY = 0.015;
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_STARTS = 4;

    /** Pairs of boxes, summed over the random starts of one part. */
    private static final int PAIR_BUDGET = 40_000;

    private final List<Box> boxes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private record Link(int from, int to, double weight) {}

    /** Returns its number for {@link #link}. */
    int add(Box box) {
        boxes.add(box);
        return boxes.size() - 1;
    }

    /** At most once for each pair. */
    void link(int a, int b, double weight) {
        links.add(new Link(a, b, weight));
    }

    /** Moves the boxes, and returns the size of a frame round them whose corner is at 0, 0. */
    Box place(double margin) {
        if (boxes.isEmpty()) {
            return new Box(margin, margin);
        }
        double[] equalWeights = new double[boxes.size()];
        Arrays.fill(equalWeights, 1);
        int[][] ends = {
            links.stream().mapToInt(Link::from).toArray(),
            links.stream().mapToInt(Link::to).toArray()
        };
        double[] weights = links.stream().mapToDouble(Link::weight).toArray();
        Network network = new Network(equalWeights, ends, weights, false, false);
        Clustering components = network.identifyComponents();
        Network[] subnetworks = network.createSubnetworks(components);
        int[][] members = components.getNodesPerCluster();
        List<List<Box>> parts = new ArrayList<>();
        for (int part = 0; part < members.length; part++) {
            parts.add(Arrays.stream(members[part]).mapToObj(boxes::get).toList());
            layOut(subnetworks[part], parts.get(part));
        }
        return Packing.pack(parts, margin);
    }

    private static void layOut(Network network, List<Box> part) {
        if (part.size() <= 2) {
            part.get(0).x = part.size() - 1;
        } else {
            double[][] coordinates = bestLayout(network).getCoordinates();
            for (int i = 0; i < part.size(); i++) {
                part.get(i).x = coordinates[0][i];
                part.get(i).y = coordinates[1][i];
            }
        }
        Spacing.spread(part);
    }

    private static Layout bestLayout(Network network) {
        var algorithm = new GradientDescentVOSLayoutAlgorithm(
                ATTRACTION, REPULSION, GRAVITY / network.getNNodes(), new Random(1));
        algorithm.setMaxNIterations(MOST_ITERATIONS);
        int starts = Math.min(MOST_STARTS, PAIR_BUDGET / (network.getNNodes() * network.getNNodes()));
        Layout best = algorithm.findLayout(network);
        for (int start = 1; start < starts; start++) {
            Layout other = algorithm.findLayout(network);
            // What the library calls quality is an energy.
            if (!(algorithm.calcQuality(network, best) <= algorithm.calcQuality(network, other))) {
                best = other;
            }
        }
        best.standardize(true);
        return best;
    }
}
