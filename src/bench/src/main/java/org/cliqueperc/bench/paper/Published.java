package org.cliqueperc.bench.paper;

import java.util.List;

/** Figures from the tables of Reid, McDaid and Hurley, "Percolation Computation in Complex Networks" (2012). */
final class Published {
    record Cliques(String graph, int minSize, long maximal, int largest) {}

    record Tests(String graph, int k, long successful, long failed) {}

    static final List<Cliques> CLIQUES = List.of(
            new Cliques("Caltech36", 3, 32_207, 20),
            new Cliques("Reed98", 3, 33_991, 16),
            new Cliques("Simmons81", 3, 45_538, 19),
            new Cliques("Haverford76", 3, 475_567, 24),
            new Cliques("Swarthmore42", 3, 306_542, 20),
            new Cliques("USFCA72", 3, 108_929, 29),
            new Cliques("Mich67", 3, 154_971, 27),
            new Cliques("Bowdoin47", 3, 331_738, 23),
            new Cliques("Oberlin44", 3, 198_803, 22),
            new Cliques("Amherst41", 3, 599_430, 21),
            new Cliques("Caltech36", 4, 31_745, 20),
            new Cliques("email-Enron", 4, 205_712, 20),
            new Cliques("ca-CondMat", 4, 8_824, 26),
            new Cliques("Wiki-Vote", 4, 436_629, 17),
            new Cliques("soc-Epinions1", 4, 1_596_598, 23));

    /** At k=5. The paper's figures for other graphs are lower bounds. */
    static final long REED98_CLIQUE_GRAPH_THOUSANDS = 1_774;

    static final List<Tests> TESTS = List.of(
            new Tests("JMU79", 6, 1_007_912, 87_790_729),
            new Tests("JMU79", 7, 942_903, 202_207_552),
            new Tests("JMU79", 9, 852_264, 2_639_954_200L),
            new Tests("JMU79", 10, 817_621, 4_148_901_179L),
            new Tests("Howard90", 18, 148_661, 3_675_540_181L),
            new Tests("Howard90", 19, 138_158, 3_235_463_119L),
            new Tests("Howard90", 21, 125_715, 2_770_597_042L),
            new Tests("Howard90", 25, 107_072, 2_090_574_938),
            new Tests("Howard90", 30, 53_215, 588_629_576),
            new Tests("Howard90", 32, 33_669, 111_014_036));

    private Published() {}
}
