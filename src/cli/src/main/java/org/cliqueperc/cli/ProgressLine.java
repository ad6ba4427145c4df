package org.cliqueperc.cli;

import java.io.PrintWriter;
import org.cliqueperc.job.Host;

/** Shows a job's phase on one line of a terminal, which it overwrites. */
final class ProgressLine implements Host {
    private final PrintWriter terminal;
    private final boolean visible;
    private int shownLength;

    ProgressLine(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    @Override
    public void report(String phase, int percent) {
        show(percent < 0 ? phase : phase + " " + percent + "%");
    }

    /** To be called before anything else is printed. */
    void clear() {
        if (shownLength > 0) {
            show("");
        }
    }

    private void show(String status) {
        if (visible) {
            terminal.print("\r" + status + " ".repeat(Math.max(0, shownLength - status.length())) + "\r");
            terminal.flush();
            shownLength = status.length();
        }
    }
}
