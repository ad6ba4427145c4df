package org.cliqueperc.time;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;

/**
 * One numbering for the vertices of two windows, in their order.
 *
 * @param earlier by the window's own number, like later; negative for a vertex that is left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record JointNumbers(int[] earlier, int[] later, int count) {
    static JointNumbers of(int[] before, int[] after, Job job) {
        int[] earlier = job.memory().ints(before.length);
        int[] later = job.memory().ints(after.length);
        int count = 0;
        for (int i = 0, j = 0; i < before.length || j < after.length; count++) {
            int next = Math.min(
                    i < before.length ? before[i] : Integer.MAX_VALUE, j < after.length ? after[j] : Integer.MAX_VALUE);
            if (i < before.length && before[i] == next) {
                earlier[i++] = count;
            }
            if (j < after.length && after[j] == next) {
                later[j++] = count;
            }
        }
        return new JointNumbers(earlier, later, count);
    }

    /** Leaves out those that are in no community of either window. */
    JointNumbers ofMembers(IntLists before, IntLists after, Job job) {
        int[] kept = job.memory().ints(count, -1);
        for (int at = 0; at < before.itemCount(); at++) {
            kept[earlier[before.item(at)]] = 0;
        }
        for (int at = 0; at < after.itemCount(); at++) {
            kept[later[after.item(at)]] = 0;
        }
        int keptCount = 0;
        for (int number = 0; number < count; number++) {
            kept[number] = kept[number] < 0 ? -1 : keptCount++;
        }
        return new JointNumbers(renumbered(earlier, kept, job), renumbered(later, kept, job), keptCount);
    }

    private static int[] renumbered(int[] numbers, int[] newNumbers, Job job) {
        int[] result = job.memory().ints(numbers.length);
        Arrays.setAll(result, vertex -> newNumbers[numbers[vertex]]);
        return result;
    }
}
