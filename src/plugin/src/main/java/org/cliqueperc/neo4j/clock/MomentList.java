package org.cliqueperc.neo4j.clock;

import org.cliqueperc.job.Memory;

/** A growing list of moments. */
final class MomentList {
    private final Memory memory;
    private double[] coarse = {};
    private int[] fine = {};
    private int count;

    MomentList(Memory memory) {
        this.memory = memory;
    }

    void add(Moment moment, long times) {
        if (count + times > coarse.length) {
            coarse = memory.ensure(coarse, count + times);
            fine = memory.ensure(fine, coarse.length);
        }
        for (long i = 0; i < times; i++) {
            coarse[count] = moment.coarse();
            fine[count++] = moment.fine();
        }
    }

    /** Whether this list's moment at the index is before the other's. */
    boolean isBefore(int index, MomentList other) {
        return isBefore(index, other.coarse[index], other.fine[index]);
    }

    int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    /** In an ascending list, how many are before one of the other list, or also at it. A right guess saves the search. */
    int countUpTo(MomentList other, int index, boolean inclusive, int guess) {
        double atCoarse = other.coarse[index];
        int beyondFine = other.fine[index] + (inclusive ? 1 : 0);
        if ((guess == 0 || isBefore(guess - 1, atCoarse, beyondFine))
                && (guess == count || !isBefore(guess, atCoarse, beyondFine))) {
            return guess;
        }
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (isBefore(middle, atCoarse, beyondFine)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isBefore(int index, double otherCoarse, int otherFine) {
        return coarse[index] < otherCoarse || (coarse[index] == otherCoarse && fine[index] < otherFine);
    }
}
