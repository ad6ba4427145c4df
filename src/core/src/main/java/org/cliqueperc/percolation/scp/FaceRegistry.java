package org.cliqueperc.percolation.scp;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.union.MergeForest;
import org.jspecify.annotations.Nullable;

/**
 * The faces of all qualifying k-cliques, in a table for each first vertex, and the forest that joins them. All but one
 * face of a clique start at its root, so threads on different roots seldom want the same table.
 */
final class FaceRegistry {
    private static final int LOCKS = 128;

    /** A lock is held for microseconds, and the shortest sleep takes fifty. */
    private static final int SPINS = 2000;

    final MergeForest forest;
    private final int k;
    private final Job job;
    private final @Nullable FaceTable[] tables;
    private final Lock[] tableLocks =
            Stream.generate(ReentrantLock::new).limit(LOCKS).toArray(Lock[]::new);

    /** Joins share it; growing the forest excludes them. */
    private final ReadWriteLock forestLock = new ReentrantReadWriteLock();

    private final AtomicLong idsTaken = new AtomicLong();
    private volatile int forestCapacity;

    FaceRegistry(int vertexCount, int k, Job job) {
        this.k = k;
        this.job = job;
        this.forest = new MergeForest(0, job.memory());
        this.tables = job.memory().allocate(vertexCount, Long.BYTES, FaceTable[]::new);
    }

    static long element(int id) {
        return MergeForest.element(id, 0);
    }

    /** Once no thread adds faces. */
    @Nullable
    FaceTable startingAt(int vertex) {
        return tables[vertex];
    }

    /** Finds the ids of some faces of the cliques in a range of a batch, all of which start at one vertex. */
    void identify(CliqueBatch batch, int from, int to, int firstOmitted, int lastOmitted, Pulse pulse) {
        int first = batch.vertices[from * k + (firstOmitted == 0 ? 1 : 0)];
        Lock lock = acquire(tableLocks[first % LOCKS]);
        try {
            FaceTable table = tables[first];
            if (table == null) {
                job.memory().charge(FaceTable.BYTES_WHEN_EMPTY);
                table = new FaceTable(k);
                tables[first] = table;
            }
            for (int at = from * k; at < to * k; at += k) {
                for (int omitted = firstOmitted; omitted <= lastOmitted; omitted++) {
                    int level = batch.levels[at + omitted];
                    batch.ids[at + omitted] =
                            level == 0 ? 0 : table.number(batch.vertices, at, omitted, level, job.memory(), pulse);
                }
            }
            table.nameNewFaces(idsTaken);
            for (int at = from * k; at < to * k; at += k) {
                for (int omitted = firstOmitted; omitted <= lastOmitted; omitted++) {
                    batch.ids[at + omitted] = batch.levels[at + omitted] == 0 ? 0 : table.id(batch.ids[at + omitted]);
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** Joins the identified faces of each clique. The log gets the vertices that no face brings in. */
    void join(CliqueBatch batch, MemberLog log) {
        long needed = idsTaken.get();
        if (needed > forestCapacity) {
            holding(forestLock.writeLock(), () -> {
                forest.growTo(needed);
                forestCapacity = forest.capacity();
            });
        }
        holding(forestLock.readLock(), () -> {
            for (int clique = 0; clique < batch.count; clique++) {
                join(batch, clique, log);
            }
        });
    }

    private void join(CliqueBatch batch, int clique, MemberLog log) {
        int best = batch.bestFace(clique);
        long anchor = element(batch.ids[best]);
        int secondLevel = 0;
        for (int face = clique * k; face < (clique + 1) * k; face++) {
            if (face != best && batch.levels[face] > 0) {
                forest.join(anchor, element(batch.ids[face]), batch.levels[face]);
                secondLevel = Math.max(secondLevel, batch.levels[face]);
            }
        }
        if (secondLevel < batch.levels[best]) {
            log.add(batch.vertices[best], anchor, batch.levels[best]);
        }
    }

    private void holding(Lock lock, Runnable work) {
        acquire(lock);
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }

    /** Never blocks: the holder may be waiting for memory, which only a checkpoint of the job's own thread grants. */
    private Lock acquire(Lock lock) {
        for (int tries = 0; !lock.tryLock(); tries++) {
            if (tries < SPINS) {
                Thread.onSpinWait();
            } else {
                job.checkpoint();
                LockSupport.parkNanos(1);
            }
        }
        return lock;
    }
}
