package org.cliqueperc.neo4j.clock;

import org.cliqueperc.job.Memory;

/** A growing list of moments. */
final class Moments {
    private final Memory memory;
    private double[] coarse = {};
    private int[] fine = {};
    private int count;

    Moments(Memory memory) {
        this.memory = memory;
    }

    void add(Moment moment) {
        coarse = memory.ensure(coarse, count + 1L);
        fine = memory.ensure(fine, count + 1L);
        coarse[count] = moment.coarse();
        fine[count++] = moment.fine();
    }

    Moment get(int index) {
        return new Moment(coarse[index], fine[index]);
    }

    int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    /** In an ascending list, how many are before the moment, or also at it. */
    int countUpTo(Moment moment, boolean inclusive) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (inclusive ? !moment.isBefore(get(middle)) : get(middle).isBefore(moment)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
