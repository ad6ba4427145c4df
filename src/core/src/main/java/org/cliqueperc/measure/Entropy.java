package org.cliqueperc.measure;

final class Entropy {
    private static final double LN_2 = Math.log(2);

    private Entropy() {}

    /** -p log2 p for the share p of the whole. */
    static double term(double part, double whole) {
        return part <= 0 || part >= whole ? 0 : -part / whole * Math.log(part / whole) / LN_2;
    }

    /** Of the question whether a node is in a community of this size. */
    static double ofMembership(double size, double nodes) {
        return term(size, nodes) + term(nodes - size, nodes);
    }
}
