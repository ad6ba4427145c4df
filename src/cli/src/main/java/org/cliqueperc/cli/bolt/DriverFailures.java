package org.cliqueperc.cli.bolt;

import java.net.URI;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.cliqueperc.cli.read.InputException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;
import org.neo4j.driver.exceptions.TransientException;

/** Words the driver's failures, each as one line with the cause and the remedy. */
final class DriverFailures {
    private DriverFailures() {}

    static InputException ofConnecting(URI address, Neo4jException failure) {
        if (withCauses(failure).anyMatch(SSLException.class::isInstance)) {
            return new InputException(
                    "There is no secure connection to " + address + ", since its certificate is not trusted or it has"
                            + " no TLS. For a self-signed certificate, end the scheme in +ssc.",
                    failure);
        }
        if (!isDisconnection(failure)) {
            return ofTransaction(address, failure);
        }
        return new InputException(
                "Cannot reach " + address + ". Check the host and the port, that the database is running, and whether"
                        + " it wants the scheme with or without +s.",
                failure);
    }

    static InputException ofTransaction(URI address, Neo4jException failure) {
        if (isDisconnection(failure)) {
            return new InputException(
                    "The connection to " + address + " was lost. Run the command again once it is back.", failure);
        }
        String code = Objects.requireNonNullElse(failure.code(), "");
        String message = Objects.requireNonNullElse(failure.getMessage(), code)
                .lines()
                .findFirst()
                .orElse(code);
        String remedy = switch (code.substring(code.lastIndexOf('.') + 1)) {
            case "DatabaseNotFound" -> " Check --database.";
            case "AccessMode" -> " A --query must only read.";
            case "SyntaxError", "ParameterMissing" -> " Check any --query; the server must be Neo4j 5 or later.";
            case "Forbidden" -> " Use a login that has this right.";
            case "EntityNotFound" -> " It was deleted meanwhile, so run the command again.";
            default -> failure instanceof TransientException ? " Run the command again." : "";
        };
        return new InputException(
                "The database says: " + message + (message.endsWith(".") ? "" : ".") + remedy, failure);
    }

    private static boolean isDisconnection(Neo4jException failure) {
        return failure instanceof ServiceUnavailableException || failure instanceof SessionExpiredException;
    }

    /** Routing keeps the failure of each server that it has tried as a suppressed one. */
    private static Stream<Throwable> withCauses(Throwable failure) {
        Stream<Throwable> inner =
                Stream.concat(Stream.ofNullable(failure.getCause()), Arrays.stream(failure.getSuppressed()));
        return Stream.concat(Stream.of(failure), inner.flatMap(DriverFailures::withCauses));
    }
}
