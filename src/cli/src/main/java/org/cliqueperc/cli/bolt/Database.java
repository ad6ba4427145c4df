package org.cliqueperc.cli.bolt;

import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.TransactionCallback;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * One session with a database, in which each transaction sees all before it, in a cluster too. Every failure of the
 * driver leaves here as an {@link InputException} of one line.
 */
public final class Database implements AutoCloseable {
    /** The driver asks for so many rows at a time, which bounds its memory and the round trips to a distant server. */
    public static final int FETCH_SIZE = 10_000;

    private static final int SECONDS_TO_CONNECT = 15;

    /** From this release on, Java prints four lines of warning when Netty uses {@code sun.misc.Unsafe}. */
    private static final int JAVA_THAT_WARNS = 24;

    private final URI address;
    private final @Nullable String name;
    private final Driver driver;
    private final Session session;

    /** The server wants a login, or another one. */
    public static final class LoginRefused extends Exception {
        private static final long serialVersionUID = 1;

        LoginRefused(Throwable cause) {
            super(cause);
        }
    }

    private Database(URI address, @Nullable String name, Driver driver) {
        this.address = address;
        this.name = name;
        this.driver = driver;
        this.session = driver.session(name == null ? SessionConfig.defaultConfig() : SessionConfig.forDatabase(name));
    }

    /**
     * Connects and logs in.
     *
     * @param name is null for the user's home database
     * @param password is null for a server without logins
     */
    public static Database open(URI address, @Nullable String name, String user, @Nullable String password)
            throws LoginRefused {
        Driver driver = driverFor(address, user, password);
        try {
            driver.verifyConnectivity();
            return new Database(address, name, driver);
        } catch (Neo4jException e) {
            driver.close();
            if (e instanceof AuthenticationException) {
                throw new LoginRefused(e);
            }
            throw DriverFailures.ofConnecting(address, e);
        }
    }

    /** Nothing is retried: a stream cannot be taken back, and a commit whose answer was lost must not be repeated. */
    private static Driver driverFor(URI address, String user, @Nullable String password) {
        if (Runtime.version().feature() >= JAVA_THAT_WARNS) {
            System.getProperties().putIfAbsent("io.netty.noUnsafe", "true");
        }
        Config config = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .withUserAgent("cliqueperc")
                .withEventLoopThreads(1)
                .withFetchSize(FETCH_SIZE)
                .withConnectionTimeout(SECONDS_TO_CONNECT, TimeUnit.SECONDS)
                // A connection may have been idle for as long as the search took.
                .withConnectionLivenessCheckTimeout(SECONDS_TO_CONNECT, TimeUnit.SECONDS)
                .withMaxTransactionRetryTime(0, TimeUnit.SECONDS)
                .build();
        try {
            return GraphDatabase.driver(
                    address, password == null ? AuthTokens.none() : AuthTokens.basic(user, password), config);
        } catch (IllegalArgumentException e) {
            throw new InputException(address + " is no address of a database (" + e.getMessage() + ").", e);
        }
    }

    /** Names the database in a picture, without the host, since pictures are passed on. */
    String title() {
        return name == null ? "the database" : "the database " + name;
    }

    /** The server refuses any change in it. */
    <T> T read(TransactionCallback<T> work) {
        try {
            return session.executeRead(work);
        } catch (Neo4jException e) {
            throw DriverFailures.ofTransaction(address, e);
        }
    }

    <T> T write(TransactionCallback<T> work) {
        try {
            return session.executeWrite(work);
        } catch (Neo4jException e) {
            throw DriverFailures.ofTransaction(address, e);
        }
    }

    /** Closing the driver ends its session too. */
    @Override
    public void close() {
        driver.close();
    }
}
