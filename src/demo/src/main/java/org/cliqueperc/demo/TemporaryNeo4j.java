package org.cliqueperc.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.cliqueperc.neo4j.Plugin;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** An embedded Neo4j with the plugin, in a temporary folder that goes when it is closed or the JVM is stopped. */
public final class TemporaryNeo4j implements AutoCloseable {
    /** All that LOAD CSV may read. An embedded Neo4j would otherwise offer it every file of the user's. */
    private static final Path IMPORT_FOLDER = Path.of("cypher-examples").toAbsolutePath();

    private @Nullable Path home;
    private @Nullable DatabaseManagementService service;

    /** Without any open port. */
    public GraphDatabaseService start() throws IOException, KernelException {
        return start(null);
    }

    /** Listens on {@code ports}, or nowhere if null. */
    GraphDatabaseService start(@Nullable Ports ports) throws IOException, KernelException {
        return startWith(builder -> {
            if (ports != null) {
                ServingSettings.apply(builder, ports);
            }
        });
    }

    /** It is synchronized, so that Ctrl-C during the start waits for it. */
    public synchronized GraphDatabaseService startWith(Consumer<DatabaseManagementServiceBuilder> settings)
            throws IOException, KernelException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        home = Files.createTempDirectory("cliqueperc-demo");
        DatabaseManagementServiceBuilder builder = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ZERO)
                .setConfig(GraphDatabaseSettings.load_csv_file_url_root, IMPORT_FOLDER);
        settings.accept(builder);
        service = builder.build();
        GraphDatabaseService database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
        registerPlugin(database);
        return database;
    }

    @Override
    public synchronized void close() {
        if (service != null) {
            service.shutdown();
            service = null;
        }
        if (home != null) {
            try {
                PathUtils.deleteDirectory(home);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot delete " + home, e);
            }
            home = null;
        }
    }

    /** The plugin is on the class path here, not a jar in a plugins folder, so Neo4j does not find it by itself. */
    private static void registerPlugin(GraphDatabaseService database) throws KernelException {
        GlobalProcedures registry =
                ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(GlobalProcedures.class);
        for (Class<?> procedures : Plugin.PROCEDURES) {
            registry.registerProcedure(procedures);
        }
        for (Class<?> functions : Plugin.FUNCTIONS) {
            registry.registerFunction(functions);
        }
    }
}
