package org.cliqueperc.neo4j.node;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/** A growing list of node or relationship ids in a job's memory. */
public final class IdList {
    private final Memory memory;
    private long[] ids = {};
    private int count;

    public IdList(Job job) {
        this.memory = job.memory();
    }

    public void add(long id) {
        ids = memory.ensure(ids, count + 1L);
        ids[count++] = id;
    }

    public int count() {
        return count;
    }

    public LongStream stream() {
        return stream(0, count);
    }

    public LongStream stream(int from, int to) {
        return Arrays.stream(ids, from, to);
    }
}
