package org.cliqueperc.neo4j.call;

import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;

/**
 * What Neo4j injects into every procedure. None of it needs a server setting. All of it belongs to one thread, so each
 * READ procedure and function that uses it must be marked NotThreadSafe, which keeps it from the parallel runtime.
 */
public abstract class ProcedureBase extends TransactionMemory {
    public static final String NODE_LABEL = "A label, a list of labels, or '*'.";
    public static final String RELATIONSHIP_TYPE = "A relationship type, a list of types, or '*'.";
    public static final String K = "The clique size, 2 or more.";

    @Context
    public Transaction tx;

    @Context
    public TerminationGuard guard;

    @Context
    public StatusDetailsAccessor status;
}
