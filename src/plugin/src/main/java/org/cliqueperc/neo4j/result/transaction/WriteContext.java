package org.cliqueperc.neo4j.result.transaction;

import org.cliqueperc.job.Job;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/** What a writing procedure has to work with. The transaction is its caller's. */
public record WriteContext(GraphDatabaseService db, Transaction tx, TerminationGuard guard, Job job) {}
