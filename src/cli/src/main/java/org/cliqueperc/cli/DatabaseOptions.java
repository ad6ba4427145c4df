package org.cliqueperc.cli;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliqueperc.cli.bolt.DatabaseSelection;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a database in place of a file. Nothing here loads the driver, which a run on a file never needs. */
final class DatabaseOptions {
    static final String USER_VARIABLE = "NEO4J_USERNAME";
    static final String PASSWORD_VARIABLE = "NEO4J_PASSWORD";

    private static final List<String> SCHEMES = List.of("neo4j", "neo4j+s", "neo4j+ssc", "bolt", "bolt+s", "bolt+ssc");
    private static final String AFTER_SCHEME = "://";

    @Option(names = "--label", paramLabel = "NAME", description = "Database: the nodes. May be repeated. Default: all.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--type", paramLabel = "NAME", description = "Database: the relationships, likewise.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--via", paramLabel = "LABEL", description = "Database: link the nodes that share such a node.")
    private List<String> via = new ArrayList<>();

    @Option(
            names = "--query",
            paramLabel = "CYPHER",
            description = "Database: the edges, as the columns source, target and, if wanted, weight.")
    private @Nullable String query;

    @Option(names = "--weight-property", paramLabel = "KEY", description = "Database: the relationships' weight.")
    private @Nullable String weightProperty;

    @Option(names = "--name-property", paramLabel = "KEY", description = "Database: what names a node. Default: name.")
    private @Nullable String nameProperty;

    @Option(names = "--database", paramLabel = "NAME", description = "Database: which one. Default: the user's home.")
    @Nullable
    String name;

    @Option(
            names = "--write",
            paramLabel = "NAME",
            description = "Database: store the result there, as the plugin would.")
    @Nullable
    String written;

    @Option(
            names = "--clear",
            paramLabel = "NAME",
            description = "Database: remove a stored result, before any --write.")
    @Nullable
    String cleared;

    /** It is null if the source is a file, and until the options have been validated. */
    private @Nullable URI address;

    /** This comes before parsing, whose errors repeat the arguments. */
    static void refusePasswords(String[] arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("--password") || argument.startsWith("-p") || hasLogin(argument)) {
                throw new InputException("A login is never an argument, since other users could see it there. Set "
                        + USER_VARIABLE + " and " + PASSWORD_VARIABLE + ", or wait for the prompt.");
            }
        }
    }

    /** A password may hold a slash, but so may a label or a type that is a URL. */
    private static boolean hasLogin(String argument) {
        return argument.contains("@") && argument.matches("(?is)\\S*((neo4j|bolt)[\\w+]*://.*|://[^/]*)@.*");
    }

    void validate(String source, boolean describesFile) {
        address = addressOf(source);
        boolean selects = !labels.isEmpty() || !types.isEmpty() || !via.isEmpty() || weightProperty != null;
        if (address == null) {
            if (selects
                    || query != null
                    || nameProperty != null
                    || name != null
                    || written != null
                    || cleared != null) {
                throw new InputException("--label, --type, --write and their like apply to a database."
                        + " Give its address in place of the file, as in neo4j://localhost.");
            }
            return;
        }
        if (describesFile) {
            throw new InputException("--format, --columns, --project and their like describe a file. Leave them out;"
                    + " for two kinds of node in a database, use --via.");
        }
        if (query != null && selects) {
            throw new InputException("--query selects the graph by itself. Leave out --label, --type, --via and"
                    + " --weight-property, and return any weight as a column.");
        }
        if (weightProperty != null && !via.isEmpty()) {
            throw new InputException(
                    "With --via, a pair weighs the number of nodes that it shares. Leave out --weight-property.");
        }
        if (Stream.concat(
                        Stream.of(labels, types, via).flatMap(List::stream),
                        Stream.of(query, weightProperty, nameProperty, name, written, cleared))
                .anyMatch(value -> value != null && value.isBlank())) {
            throw new InputException("An option for the database has an empty value. Give it one, or leave it out.");
        }
    }

    boolean isUsed() {
        return address != null;
    }

    URI address() {
        return Objects.requireNonNull(address);
    }

    boolean isTwoMode() {
        return !via.isEmpty();
    }

    boolean onlyClears() {
        return cleared != null && written == null;
    }

    DatabaseSelection selection() {
        return new DatabaseSelection(named(labels), named(types), via, query, weightProperty, nameProperty);
    }

    /** As in the procedures, a star stands for all. */
    private static List<String> named(List<String> names) {
        return names.contains("*") ? List.of() : names.stream().distinct().toList();
    }

    private static @Nullable URI addressOf(String source) {
        int end = source.indexOf(AFTER_SCHEME);
        String scheme = end < 0 ? "" : source.substring(0, end).toLowerCase(Locale.ROOT);
        if (!SCHEMES.contains(scheme)) {
            return null;
        }
        String remedy = source + " is no address of a database. Give it as in " + scheme + "://HOST:7687.";
        try {
            URI address = new URI(scheme + source.substring(end));
            if (address.getHost() == null || address.getPath().length() > 1) {
                throw new InputException(remedy + " Name the database with --database.");
            }
            return address;
        } catch (URISyntaxException e) {
            throw new InputException(remedy, e);
        }
    }
}
