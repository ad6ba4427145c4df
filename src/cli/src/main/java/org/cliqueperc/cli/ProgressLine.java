package org.cliqueperc.cli;

import java.io.PrintWriter;
import org.cliqueperc.ProgressListener;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Progress;

/** Shows a job's phase on one line of a terminal, which it overwrites, and keeps notes clear of it. */
final class ProgressLine implements Host, ProgressListener {
    private final PrintWriter terminal;
    private final boolean visible;
    private int shownLength;

    ProgressLine(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    @Override
    public void report(String phase, int percent) {
        report(phase, percent, Double.NaN);
    }

    @Override
    public void report(String phase, int percent, double secondsLeft) {
        report(new Progress(phase, percent, secondsLeft));
    }

    @Override
    public void report(Progress progress) {
        if (visible) {
            show(Text.printable(progress.inWords()));
        }
    }

    /** Prints a line that stays, on a terminal or not. */
    void say(String message) {
        clear();
        terminal.println(Text.printable(message));
        terminal.flush();
    }

    /** To be called before anything else is printed. */
    void clear() {
        if (shownLength > 0) {
            show("");
        }
    }

    private void show(String status) {
        terminal.print("\r" + status + " ".repeat(Math.max(0, shownLength - status.length())) + "\r");
        terminal.flush();
        shownLength = status.length();
    }
}
