package org.cliqueperc.cli;

import java.io.Console;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cliqueperc.cli.bolt.Database;
import org.cliqueperc.cli.bolt.DatabaseReader;
import org.cliqueperc.cli.bolt.DatabaseSelection;
import org.cliqueperc.cli.bolt.ExistingResult;
import org.cliqueperc.cli.bolt.NewResult;
import org.cliqueperc.cli.bolt.ResultRemover;
import org.cliqueperc.cli.bolt.ResultWriter;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.stored.Recipe;
import org.jspecify.annotations.Nullable;

/** What a run on a database does round its analysis: it logs in, reads, and afterwards clears and writes. */
final class DatabaseRun {
    private static final String USUAL_USER = "neo4j";

    private final CommandOptions options;
    private final DatabaseSelection selection;
    private final Terminal terminal;
    private final Consumer<String> notes;
    private final Job job;

    DatabaseRun(CommandOptions options, Terminal terminal, Consumer<String> notes, Job job) {
        this.options = options;
        this.selection = options.database.selection();
        this.terminal = terminal;
        this.notes = notes;
        this.job = job;
    }

    /** A name that cannot be had is refused before the work, and nothing is removed until its successor is computed. */
    void run(Function<Supplier<InputGraph>, Findings> analysis) {
        String written = options.database.written;
        String cleared = options.database.cleared;
        try (Database database = logIn()) {
            if (options.database.onlyClears()) {
                clear(database);
                return;
            }
            if (cleared != null) {
                ExistingResult.find(database, cleared).requireRemovable(job);
            }
            if (written != null) {
                ExistingResult.find(database, written).requireWritable(written.equals(cleared));
            }
            DatabaseReader reader = new DatabaseReader(database, selection, written != null, job);
            Findings findings = analysis.apply(reader::read);
            clear(database);
            if (written != null) {
                NewResult result = resultOf(written, findings);
                long relationships = ResultWriter.write(database, result, reader.nodes(), job);
                notes.accept("Stored the result '" + written + "': "
                        + Text.count(result.count(), "community", "communities") + " and "
                        + Text.count(relationships, "relationship") + ".");
            }
        }
    }

    private void clear(Database database) {
        String name = options.database.cleared;
        if (name != null) {
            ResultRemover.Removed removed = ResultRemover.remove(database, ExistingResult.find(database, name), job);
            notes.accept(
                    removed.nodes() == 0
                            ? "There is no result '" + name + "', so nothing was removed."
                            : "Removed the result '" + name + "': " + Text.count(removed.nodes(), "node") + " and "
                                    + Text.count(removed.relationships(), "relationship") + ".");
        }
    }

    /** Without a password in the environment, the prompt comes only once the server has asked for one. */
    private Database logIn() {
        String user = variable(DatabaseOptions.USER_VARIABLE);
        String password = variable(DatabaseOptions.PASSWORD_VARIABLE);
        try {
            return connect(user, password);
        } catch (Database.LoginRefused refusal) {
            Console console = terminal.console();
            if (password != null || console == null) {
                throw wrongLogin(user, password, refusal);
            }
            notes.accept(options.database.address() + " needs a login.");
            return logInAtPrompt(console, user);
        }
    }

    private Database logInAtPrompt(Console console, @Nullable String knownUser) {
        String typedUser = knownUser != null ? knownUser : console.readLine("User [%s]: ", USUAL_USER);
        String user = typedUser == null || typedUser.isBlank() ? null : typedUser.strip();
        char[] typed = console.readPassword("Password: ");
        String password = typed == null || typed.length == 0 ? null : new String(typed);
        try {
            return connect(user, password);
        } catch (Database.LoginRefused refusal) {
            throw wrongLogin(user, password, refusal);
        }
    }

    private Database connect(@Nullable String user, @Nullable String password) throws Database.LoginRefused {
        job.begin("connecting", 0);
        return Database.open(
                options.database.address(), options.database.name, user == null ? USUAL_USER : user, password);
    }

    private InputException wrongLogin(@Nullable String user, @Nullable String password, Exception refusal) {
        return new InputException(
                options.database.address()
                        + (password == null
                                ? " needs a login. Set "
                                : " has refused the login of '" + (user == null ? USUAL_USER : user) + "'. Check ")
                        + DatabaseOptions.USER_VARIABLE + " and " + DatabaseOptions.PASSWORD_VARIABLE + ".",
                refusal);
    }

    private @Nullable String variable(String name) {
        String value = terminal.environment().get(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Each form is that of one procedure's write: the best communities, one k, or every k. */
    private NewResult resultOf(String name, Findings findings) {
        Map<String, Object> keys = new HashMap<>(options.pairs.asKeys(findings.intensity()));
        keys.putAll(selection.asKeys());
        Integer k = options.k;
        if (k != null) {
            return NewResult.ofOneK(name, findings.chosen(), recipe(Recipe.ONE_K, k.longValue(), keys));
        }
        if (options.maxK != null) {
            keys.putAll(Map.of("minK", (long) options.minK(), "maxK", options.maxK.longValue()));
        }
        if (options.maxSize != null) {
            keys.put("maxCommunitySize", options.maxSize.longValue());
        }
        BestCommunities best = findings.best();
        return best != null
                ? NewResult.ofBest(name, options.minK(), best, recipe(Recipe.BEST, null, keys))
                : NewResult.ofEveryK(name, options.minK(), findings.levels(), recipe(Recipe.EVERY_K, null, keys));
    }

    /** No procedure takes absolute weights first, so a result with {@code --abs} has no recipe to be refreshed by. */
    private @Nullable Recipe recipe(String procedure, @Nullable Long k, Map<String, Object> keys) {
        boolean fromQuery = selection.query() != null;
        return options.pairs.absolute
                ? null
                : new Recipe(procedure, selector(selection.labels()), selector(selection.types()), k, keys, fromQuery);
    }

    private static Object selector(List<String> names) {
        return names.isEmpty() ? "*" : names.size() == 1 ? names.get(0) : names;
    }
}
