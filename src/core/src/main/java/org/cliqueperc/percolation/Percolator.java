package org.cliqueperc.percolation;

import java.util.List;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;

/** An exact clique percolation algorithm. */
public interface Percolator {
    /**
     * Returns a level for each k from minK to maxK that has communities. Within a level they may come in any order;
     * {@link CanonicalOrder} makes the results of all algorithms identical.
     *
     * @param minK 2 or more
     * @param maxK from minK to one more than the graph's degeneracy
     */
    List<Level> percolate(OrderedGraph graph, int minK, int maxK, Job job);
}
