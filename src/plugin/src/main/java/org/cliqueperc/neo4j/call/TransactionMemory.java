package org.cliqueperc.neo4j.call;

import java.util.function.LongConsumer;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.memory.HeapEstimator;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * The only use of ProcedureMemory, a preview API that a later Neo4j may drop.
 *
 * <p>Neo4j skips, with a warning, a plugin class that it cannot load, but does not start if a class loads and has an
 * inherited field of a missing type. Implementing the interface makes every subclass one that cannot be loaded.
 */
public abstract class TransactionMemory implements ProcedureMemory {
    @Context
    public ProcedureMemory memory;

    /** Bytes that count against the transaction's limits until it is closed. */
    record Account(LongConsumer allocate, LongConsumer release, Runnable close) {}

    Account openAccount() {
        ProcedureMemoryTracker tracker = newTracker();
        return new Account(tracker::allocateHeap, tracker::releaseHeap, tracker::close);
    }

    @Override
    public ProcedureMemoryTracker newTracker() {
        return memory.newTracker();
    }

    @Override
    public HeapEstimator heapEstimator() {
        return memory.heapEstimator();
    }

    @Override
    public HeapTrackingCollectionFactory collections() {
        return memory.collections();
    }
}
