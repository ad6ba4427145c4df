package org.cliqueperc.neo4j.result.transaction;

import java.util.function.Consumer;
import org.cliqueperc.job.Job;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/**
 * What a writing procedure has to work with. The transaction is its caller's.
 *
 * @param remedy is told what would help if the work that follows ran out of memory
 */
public record WriteContext(
        GraphDatabaseService db, Transaction tx, TerminationGuard guard, Job job, Consumer<String> remedy) {}
