package org.cliqueperc.job;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * Allocates the arrays of one {@link Job} scope, charging each before it exists. Lengths are longs, so that a caller's
 * arithmetic cannot overflow unnoticed. Safe for workers.
 */
public final class Memory {
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

    private static final int HEADER_BYTES = 16;

    /** G1 gives an array of half a region or more whole regions of its own. */
    private static final long REGION_BYTES = Math.max(
            1 << 20, Math.min(1 << 25, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024 - 1)));

    private final ThreadSupervisor supervisor;
    private final AtomicLong held = new AtomicLong();

    Memory(ThreadSupervisor supervisor) {
        this.supervisor = supervisor;
    }

    /** The most that any job can be given; its host may allow less. */
    public static long limit() {
        return MemoryBudget.HEAP_SHARE;
    }

    /** Accounts for memory that is allocated elsewhere. */
    public void charge(long bytes) {
        held.addAndGet(bytes);
        supervisor.charge(bytes);
    }

    public void release(long bytes) {
        held.addAndGet(-bytes);
        supervisor.budget.add(-bytes);
    }

    public byte[] bytes(long length) {
        return allocate(length, Byte.BYTES, byte[]::new);
    }

    public int[] ints(long length) {
        return allocate(length, Integer.BYTES, int[]::new);
    }

    public int[] ints(long length, int value) {
        int[] array = ints(length);
        Arrays.fill(array, value);
        return array;
    }

    public long[] longs(long length) {
        return allocate(length, Long.BYTES, long[]::new);
    }

    public double[] doubles(long length) {
        return allocate(length, Double.BYTES, double[]::new);
    }

    public long[] copy(long[] array, int length) {
        return allocate(length, Long.BYTES, n -> Arrays.copyOf(array, n));
    }

    /** Returns the array, or a longer copy in its place. Like its overloads, it takes this scope's or empty arrays. */
    public byte[] ensure(byte[] array, long length) {
        return length <= array.length ? array : grow(array.length, length, Byte.BYTES, n -> Arrays.copyOf(array, n));
    }

    public int[] ensure(int[] array, long length) {
        return length <= array.length ? array : grow(array.length, length, Integer.BYTES, n -> Arrays.copyOf(array, n));
    }

    public long[] ensure(long[] array, long length) {
        return length <= array.length ? array : grow(array.length, length, Long.BYTES, n -> Arrays.copyOf(array, n));
    }

    public double[] ensure(double[] array, long length) {
        return length <= array.length ? array : grow(array.length, length, Double.BYTES, n -> Arrays.copyOf(array, n));
    }

    /** For an array or array-backed collection of any other kind. */
    public <T> T allocate(long length, int elementBytes, IntFunction<T> constructor) {
        if (length > MAX_LENGTH) {
            throw TooLargeException.tooMany("items");
        }
        if (ArraySizeLimit.clamp(length * elementBytes) < length * elementBytes) {
            throw supervisor.budget.refusal(ArraySizeLimit.limitInWords());
        }
        long bytes = footprint(length, elementBytes);
        charge(bytes);
        try {
            return constructor.apply((int) length);
        } catch (OutOfMemoryError e) {
            // Within budget, yet the heap is fragmented or full of memory that nobody tracks.
            throw new TooLargeException("the heap has no free block of " + ByteSizes.format(bytes));
        }
    }

    void releaseAll() {
        release(held.get());
    }

    private <T> T grow(int oldLength, long needed, int elementBytes, IntFunction<T> copy) {
        long roomy = Math.min(MAX_LENGTH, 16L + oldLength + oldLength / 2);
        T grown = allocate(
                Math.max(needed, ArraySizeLimit.clamp(roomy * elementBytes) / elementBytes), elementBytes, copy);
        release(footprint(oldLength, elementBytes));
        return grown;
    }

    private static long footprint(long length, int elementBytes) {
        long bytes = length == 0 ? 0 : HEADER_BYTES + length * elementBytes;
        return bytes < REGION_BYTES / 2 ? bytes : (bytes + REGION_BYTES - 1) & -REGION_BYTES;
    }
}
