package org.cliqueperc.neo4j.read;

import java.util.function.Supplier;
import org.cliqueperc.neo4j.config.ErrorWording;
import org.jspecify.annotations.Nullable;

final class WeightValues {
    private WeightValues() {}

    /** The owner names the relationship or row, and is asked only for an error. */
    static double of(@Nullable Object value, @Nullable Double otherwise, Supplier<String> owner) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        if (value == null && otherwise != null) {
            return otherwise;
        }
        throw new IllegalArgumentException(
                value == null
                        ? owner.get() + " is missing. Set it, or give a defaultWeight."
                        : owner.get() + " is " + ErrorWording.describe(value) + ". Change it to a finite number.");
    }
}
