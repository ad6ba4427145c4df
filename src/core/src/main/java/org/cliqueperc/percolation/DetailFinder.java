package org.cliqueperc.percolation;

import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;

/** An algorithm that can tell more about a community than its members. The communities come in any order. */
public interface DetailFinder {
    /** With the ends of the edges in each community's k-cliques. */
    DetailedLevel edges(OrderedGraph graph, int k, Job job);

    /** With k - 1 vertices of one k-clique of each community. */
    DetailedLevel faces(OrderedGraph graph, int k, Job job);
}
