package org.cliqueperc.cli.read;

import java.util.List;
import java.util.Set;

/** Where a row holds the two ends of an edge and its weight, as positions from 0. */
public record Columns(int source, int target, int weight) {
    public static final int NONE = -1;

    /** The columns that the user gave, counting from 1. */
    public static Columns at(List<Integer> positions) {
        int count = positions.size();
        if (count < 2
                || count > 3
                || Set.copyOf(positions).size() < count
                || positions.stream().anyMatch(position -> position < 1)) {
            throw new InputException("--columns takes two or three different positions from 1: "
                    + "source, target and, if wanted, weight.");
        }
        return new Columns(positions.get(0) - 1, positions.get(1) - 1, count == 3 ? positions.get(2) - 1 : NONE);
    }

    public boolean weighted() {
        return weight != NONE;
    }

    public Columns withWeight(int column) {
        return new Columns(source, target, column);
    }

    /** The option that reads the two ends alone. */
    public String asOption() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }
}
