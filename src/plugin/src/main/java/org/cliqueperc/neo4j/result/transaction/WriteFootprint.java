package org.cliqueperc.neo4j.result.transaction;

import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** The existing nodes that a write will touch, gathered so that it can fail before its first change. */
public final class WriteFootprint {
    /** Neo4j's default db.relationship_grouping_threshold, which a procedure has no right to read. */
    private static final int DENSE_DEGREE = 50;

    private static final byte RELINKED = 1;
    private static final byte DELETED = 2;

    private final Job job;
    private final NodeNumbers nodes;
    private byte[] fates = {};

    /** New relationships, counted up to the dense degree. */
    private byte[] gains = {};

    public WriteFootprint(Job job) {
        this.job = job;
        this.nodes = new NodeNumbers(job);
    }

    public void edit(long nodeId) {
        note(nodeId, 0);
    }

    public void link(long nodeId) {
        int number = note(nodeId, RELINKED);
        gains[number] = (byte) Math.min(DENSE_DEGREE, gains[number] + 1);
    }

    public void unlink(long nodeId) {
        note(nodeId, RELINKED);
    }

    public void delete(long nodeId) {
        note(nodeId, RELINKED | DELETED);
    }

    private int note(long nodeId, int fate) {
        int number = nodes.add(nodeId);
        fates = job.memory().ensure(fates, number + 1L);
        gains = job.memory().ensure(gains, number + 1L);
        fates[number] = (byte) (fates[number] | fate);
        return number;
    }

    /** For a write in the caller's transaction: a commit rewrites every relationship of a node that becomes dense. */
    public void reserveCommit(WriteContext caller) {
        caller.remedy().accept(Batches.SET_BATCH_SIZE);
        for (int number = 0; number < nodes.count(); number++) {
            int degree = gains[number] == 0
                    ? 0
                    : InternalIds.node(caller.tx(), nodes.id(number)).getDegree();
            if (degree <= DENSE_DEGREE && degree + gains[number] >= DENSE_DEGREE) {
                caller.job().memory().charge((long) degree * Batches.COMMIT_BYTES_PER_CHANGE);
            }
            job.checkpoint();
        }
    }

    /** For a batched write: fails if a batch would wait for ever, as it would on any lock of its own caller. */
    public void tryLocks(WriteContext caller) {
        job.begin("checking for locks", nodes.count());
        Batches.rehearse(caller, batches -> {
            for (int number = 0; number < nodes.count(); number++) {
                long nodeId = nodes.id(number);
                int fate = fates[number];
                batches.step(tx -> tryNode(tx, nodeId, fate, batches));
                job.advance(1);
            }
        });
    }

    private static void tryNode(Transaction tx, long nodeId, int fate, Batches batches) {
        batches.count(1);
        Node node = InternalIds.find(tx, nodeId)
                .orElseThrow(() -> Batches.blocked("has just been deleted, or exists only in"));
        tx.acquireWriteLock(node).release();
        if ((fate & RELINKED) != 0) {
            tryRelationships(tx, node, batches);
        }
        if ((fate & DELETED) != 0) {
            // Only this waits for a transaction that has linked something to the node.
            node.delete();
        }
    }

    /** Which of them a commit will lock depends on the store's layout, so all are tried. */
    private static void tryRelationships(Transaction tx, Node node, Batches batches) {
        try (ResourceIterable<Relationship> relationships = node.getRelationships()) {
            for (Relationship relationship : relationships) {
                try {
                    tx.acquireWriteLock(relationship).release();
                } catch (NotFoundException deleted) {
                    // Then it is in nobody's way.
                }
                batches.count(0);
            }
        }
    }
}
