package org.cliqueperc.neo4j.result.write;

import java.util.List;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.neo4j.graphdb.Transaction;

/** The members of some stored communities, as vertices of the new graph. Nodes outside it are numbered after its own. */
final class EarlierMembers {
    final List<StoredCommunity> communities;

    /** Each list ascends. */
    final IntLists lists;

    private final NodeCommunities fresh;
    private final NodeNumbers outsiders;

    EarlierMembers(
            Transaction tx, StoredResult stored, List<StoredCommunity> communities, NodeCommunities fresh, Job job) {
        this.communities = communities;
        this.fresh = fresh;
        this.lists = new IntLists(job.memory());
        this.outsiders = new NodeNumbers(job);
        try (Job scratch = job.scope()) {
            IntLists repeated = new IntLists(scratch.memory());
            for (StoredCommunity community : communities) {
                repeated.clear();
                stored.forEachMember(tx, community, nodeId -> repeated.add(vertexOf(nodeId)));
                repeated.endSortedList();
                for (int at = 0; at < repeated.itemCount(); at++) {
                    if (at == 0 || repeated.item(at) != repeated.item(at - 1)) {
                        lists.add(repeated.item(at));
                    }
                }
                lists.endList();
                job.checkpoint();
            }
        }
    }

    private int vertexOf(long nodeId) {
        int vertex = fresh.vertexOf(nodeId);
        return vertex >= 0 ? vertex : fresh.vertexCount() + outsiders.add(nodeId);
    }

    int vertexCount() {
        return fresh.vertexCount() + outsiders.count();
    }

    long nodeId(int vertex) {
        return vertex < fresh.vertexCount() ? fresh.nodeId(vertex) : outsiders.id(vertex - fresh.vertexCount());
    }
}
