package org.cliqueperc.cli;

import static java.util.Objects.requireNonNullElse;

import org.cliqueperc.Internals;
import org.cliqueperc.JobTooLargeException;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Parses the arguments, starts a {@link CommandRun}, and turns each failure into one line and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int BAD_FILE = 1;
    static final int BAD_OPTIONS = 2;
    static final int TOO_LARGE = 3;

    private final CommandOptions options = new CommandOptions();
    private final Terminal terminal;
    private final ProgressLine progress;

    Main(Terminal terminal) {
        this.terminal = terminal;
        this.progress = new ProgressLine(terminal.err(), terminal.interactive());
    }

    public static void main(String[] args) {
        // A short run is mostly the loading of classes. These keep picocli from loading types that no option has, and
        // Java 17 from generating a class for each constructor that picocli calls often.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("sun.reflect.inflationThreshold", "1000");
        System.exit(new Main(Terminal.ofProcess()).run(args));
    }

    /** Returns the exit code. */
    int run(String... args) {
        CommandLine commandLine =
                new CommandLine(options).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            DatabaseOptions.refusePasswords(args);
            commandLine.parseArgs(args);
            if (options.help) {
                commandLine.usage(terminal.out());
                return DONE;
            }
            if (options.version) {
                String version = Main.class.getPackage().getImplementationVersion();
                terminal.out().println("cliqueperc " + requireNonNullElse(version, "(not packaged)"));
                terminal.out().flush();
                return DONE;
            }
            options.validate();
        } catch (ParameterException e) {
            return fail(BAD_OPTIONS, e.getMessage() + ". See --help for the options.");
        } catch (InputException e) {
            return fail(BAD_OPTIONS, String.valueOf(e.getMessage()));
        }
        return runChecked();
    }

    private int runChecked() {
        Job job = new Job(progress, Runtime.getRuntime().availableProcessors());
        CommandRun run = new CommandRun(options, terminal, progress, job);
        try (job) {
            run.run();
        } catch (InputException e) {
            return fail(BAD_FILE, String.valueOf(e.getMessage()));
        } catch (JobTooLargeException e) {
            return fail(TOO_LARGE, Advice.onRefusal(Internals.refusal(e), options, run.hasGraph()));
        } catch (TooLargeException e) {
            return fail(TOO_LARGE, Advice.onRefusal(e, options, run.hasGraph()));
        } catch (OutOfMemoryError e) {
            return fail(TOO_LARGE, "The graph does not fit into memory. Give Java more with -Xmx.");
        }
        return terminal.out().checkError() ? fail(BAD_FILE, "Standard output was cut off.") : DONE;
    }

    private int fail(int exitCode, String message) {
        progress.say(message);
        return exitCode;
    }
}
