package org.cliqueperc.job;

import java.util.concurrent.atomic.AtomicLong;

/**
 * One job's memory in total. Any thread adds to what is used; only the caller's thread turns that into a reservation
 * with the host, a little ahead of need so that workers seldom wait for it.
 */
final class MemoryBudget {
    /** For all jobs together. It lies below Neo4j's default limit of 70%, so that other queries keep running. */
    static final long HEAP_SHARE = Runtime.getRuntime().maxMemory() / 10 * 6;

    private static final AtomicLong RESERVED_BY_ALL = new AtomicLong();
    private static final long LEAST_HEADROOM = 1 << 18;
    private static final long MOST_HEADROOM = 1 << 24;

    private final Host host;
    private final AtomicLong used = new AtomicLong();
    private final AtomicLong peak = new AtomicLong();
    private volatile long reserved;

    MemoryBudget(Host host) {
        this.host = host;
    }

    /** Made on demand, since formatting a number loads locale data that a short run would wait for. */
    static String heapShareInWords() {
        return "cliqueperc may use " + ByteSizes.format(HEAP_SHARE) + " of this heap";
    }

    void add(long bytes) {
        long total = used.addAndGet(bytes);
        if (total > peak.get()) {
            peak.accumulateAndGet(total, Math::max);
        }
    }

    long used() {
        return used.get();
    }

    long peak() {
        return peak.get();
    }

    boolean isAllReserved() {
        return used.get() <= reserved;
    }

    /** Reserves all that is used, or throws. */
    void reserveAllUsed() {
        long needed = used.get();
        if (needed <= reserved || reserveUpTo(needed + headroom(needed)) || reserveUpTo(needed)) {
            return;
        }
        String limit =
                needed + heldByOthers() > HEAP_SHARE ? heapShareInWords() : "the transaction memory limit allows less";
        throw refusal("it needs at least " + ByteSizes.format(needed) + " and " + limit);
    }

    TooLargeException refusal(String cause) {
        long others = heldByOthers();
        return new TooLargeException(
                cause + (others > 0 ? ", while other calls hold " + ByteSizes.format(others) : ""));
    }

    private long heldByOthers() {
        return RESERVED_BY_ALL.get() - reserved;
    }

    /** Hands back what is no longer used. No worker may be running. */
    void trim() {
        long needed = used.get();
        releaseDownTo(needed + headroom(needed));
    }

    void releaseDownTo(long total) {
        long surplus = reserved - total;
        if (surplus > 0) {
            reserved = total;
            RESERVED_BY_ALL.addAndGet(-surplus);
            host.release(surplus);
        }
    }

    private boolean reserveUpTo(long total) {
        long more = total - reserved;
        boolean granted = false;
        try {
            granted = RESERVED_BY_ALL.addAndGet(more) <= HEAP_SHARE && host.reserve(more);
        } finally {
            if (granted) {
                reserved = total;
            } else {
                RESERVED_BY_ALL.addAndGet(-more);
            }
        }
        return granted;
    }

    private static long headroom(long needed) {
        return Math.max(LEAST_HEADROOM, Math.min(MOST_HEADROOM, needed / 8));
    }
}
