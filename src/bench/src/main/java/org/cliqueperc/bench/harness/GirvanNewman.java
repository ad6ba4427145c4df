package org.cliqueperc.bench.harness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * Girvan and Newman's random graphs: equal groups of consecutive vertices, dense inside and sparse between.
 *
 * @param inside the mean number of a vertex's neighbours in its group; outside, in other groups
 */
public record GirvanNewman(int groupSize, int inside, int outside) {
    /** As Kumpula et al. (2008) grow them, by adding groups. */
    public static final GirvanNewman STANDARD = new GirvanNewman(32, 12, 4);

    private static final long SEED = 2012;

    /** The same graph every time, in linear time. A few edges between groups may come twice. */
    public Dataset generate(int vertexCount) {
        if (vertexCount <= groupSize) {
            throw new IllegalArgumentException("edges between groups need more than " + groupSize + " vertices");
        }
        Random random = new Random(SEED);
        IntArrayList ends = new IntArrayList();
        for (int b = 0; b < vertexCount; b++) {
            for (int a = b - b % groupSize; a < b; a++) {
                if (random.nextInt(groupSize - 1) < inside) {
                    ends.add(a);
                    ends.add(b);
                }
            }
        }
        long goal = ends.size() + (long) vertexCount * outside;
        while (ends.size() < goal) {
            int a = random.nextInt(vertexCount);
            int b = random.nextInt(vertexCount);
            if (a / groupSize != b / groupSize) {
                ends.add(a);
                ends.add(b);
            }
        }
        String name = "Girvan-Newman " + Report.count(vertexCount);
        return new Dataset(name, LongStream.range(0, vertexCount).toArray(), ends.toIntArray(), new double[0]);
    }
}
