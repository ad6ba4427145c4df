package org.cliqueperc.clique;

import java.util.List;
import java.util.SplittableRandom;
import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** A cursor over the cliques of exactly k vertices that start at a root and pass the filters. */
public final class KCliques {
    private final OrderedGraph graph;
    private final Neighbourhood neighbourhood;
    private final int k;
    private final List<CliqueFilter> filters;
    private final Memory memory;
    private final Pulse pulse;
    private final int[] members;

    /** For each number of members taken, those that may come next. */
    private long[] candidates = {};

    private int taken = -1;

    public KCliques(OrderedGraph graph, int k, List<CliqueFilter> filters, Job job) {
        this.graph = graph;
        this.neighbourhood = new Neighbourhood(graph, job);
        this.k = k;
        this.filters = filters;
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.members = new int[k - 1];
    }

    public void start(int root) {
        taken = -1;
        if (graph.laterDegree(root) >= k - 1) {
            neighbourhood.load(root);
            filters.forEach(filter -> filter.start(neighbourhood));
            candidates = memory.ensure(candidates, (long) k * neighbourhood.words());
            BitRows.fill(candidates, 0, neighbourhood.words(), neighbourhood.size());
            taken = 0;
        }
    }

    public boolean next() {
        int words = neighbourhood.words();
        while (taken >= 0) {
            int at = taken * words;
            pulse.tick(words + (long) taken * taken);
            if (BitRows.count(candidates, at, words) < k - 1 - taken) {
                taken--;
                continue;
            }
            int member = BitRows.next(candidates, at, words, 0);
            BitRows.flip(candidates, at, member);
            members[taken] = member;
            if (isAdmitted()) {
                if (taken == k - 2) {
                    return true;
                }
                BitRows.intersect(candidates, at, neighbourhood.rows(), member * words, candidates, at + words, words);
                taken++;
            }
        }
        return false;
    }

    /**
     * Instead of listing them, builds one clique of the root at random. The mean of the results is at most the number
     * of (k - 1)-cliques at this root that lie in a qualifying k-clique (Knuth's estimator).
     */
    public double sampleFaces(SplittableRandom random) {
        int words = neighbourhood.words();
        double faces = 1;
        BitRows.fill(candidates, 0, words, neighbourhood.size());
        for (taken = 0; taken < k - 1; taken++) {
            int count = BitRows.count(candidates, 0, words);
            if (count == 0) {
                return 0;
            }
            members[taken] = BitRows.next(candidates, 0, words, 0);
            for (int skip = random.nextInt(count); skip > 0; skip--) {
                members[taken] = BitRows.next(candidates, 0, words, members[taken] + 1);
            }
            pulse.tick(count + (long) taken * taken);
            if (!isAdmitted()) {
                return 0;
            }
            // Each face is reached in every order of its members.
            faces *= taken < k - 2 ? count / (taken + 1.0) : 1;
            BitRows.intersect(candidates, 0, neighbourhood.rows(), members[taken] * words, candidates, 0, words);
        }
        return faces;
    }

    /** The partial and whole cliques that a listing tries, and the k-cliques that it finds. */
    public record Work(double steps, double cliques) {}

    /**
     * Instead of listing the root's cliques, follows one random path of that search. The mean of the results is the work
     * of the listing (Knuth's estimator).
     */
    public Work sampleWork(SplittableRandom random) {
        int words = neighbourhood.words();
        double weight = 1;
        double steps = 0;
        BitRows.fill(candidates, 0, words, neighbourhood.size());
        for (taken = 0; taken < k - 1; taken++) {
            int missing = k - 1 - taken;
            int count = BitRows.count(candidates, 0, words);
            if (count < missing) {
                return new Work(steps, 0);
            }
            steps += weight * (count - missing + 1);
            weight /= takeOneAtRandom(count, missing, random);
            pulse.tick(count + (long) taken * taken);
            if (!isAdmitted()) {
                return new Work(steps, 0);
            }
            BitRows.intersect(candidates, 0, neighbourhood.rows(), members[taken] * words, candidates, 0, words);
        }
        return new Work(steps, weight);
    }

    /**
     * Takes the first of a random set of the missing size, and drops the candidates before it. Early candidates have most
     * of the cliques, and this favours them by as much. Returns the chance that it had.
     */
    private double takeOneAtRandom(int count, int missing, SplittableRandom random) {
        double chance = 1;
        for (int left = count; ; left--) {
            members[taken] = BitRows.next(candidates, 0, neighbourhood.words(), 0);
            BitRows.flip(candidates, 0, members[taken]);
            if (random.nextInt(left) < missing) {
                return chance * missing / left;
            }
            chance *= (double) (left - missing) / left;
        }
    }

    private boolean isAdmitted() {
        for (CliqueFilter filter : filters) {
            if (!filter.admits(members, taken + 1)) {
                return false;
            }
        }
        return true;
    }

    /** The clique without its root, as the filters know it. Not to be changed. */
    public int[] members() {
        return members;
    }

    /** In ascending order. */
    public void copyVertices(int[] to, int at) {
        to[at] = neighbourhood.root();
        for (int i = 0; i < members.length; i++) {
            to[at + i + 1] = neighbourhood.vertex(members[i]);
        }
    }
}
