package org.cliqueperc.job;

/**
 * How far a job has come. The phases of the pivot tree share one percentage, which follows their estimated work; any
 * other phase counts from 0 to 100 by itself.
 *
 * @param percent negative while the amount of work is unknown
 * @param secondsLeft until the percentage reaches 100, at the pace so far; NaN while it is too early to tell
 */
public record Progress(String phase, int percent, double secondsLeft) {
    /** As in {@code linking cliques 34%, about 2.5 minutes left}. */
    public String inWords() {
        return phase
                + (percent < 0 ? "" : " " + percent + "%")
                + (secondsLeft >= 1 ? ", about " + Durations.roughly(secondsLeft) + " left" : "");
    }
}
