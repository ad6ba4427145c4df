package org.cliqueperc.cli.draw;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cliqueperc.cli.draw.layout.Box;
import org.cliqueperc.cli.draw.layout.BoxArrangement;
import org.cliqueperc.cli.draw.layout.HullOutline;
import org.cliqueperc.cli.draw.layout.RoundBundle;
import org.cliqueperc.graph.Graph;

/**
 * Places the nodes and badges of a {@link NodeDrawing}, and chooses its edges. Members are tied to their badge and hardly
 * to each other, since the edges of a clique would pull it into a point.
 *
 * <p>The edges of a dense community are not drawn, so it does not matter where in it a member stands. Its members that
 * have the same communities are bundled and placed as one box, which keeps the quadratic layout small.
 */
final class NodePlacement {
    /** A community whose members have more neighbours in it, on average, is dense: its edges would only be grey. */
    private static final int MOST_NEIGHBOURS_DRAWN = 20;

    private static final double PULL_OF_A_BADGE = 1;
    private static final double PULL_WITHIN = 1;
    private static final double PULL_ON_UNCOVERED = 0.4;
    private static final double PULL_BETWEEN = 0.04;
    private static final double MARGIN = 20;
    private static final int UNPLACED = -1;

    private final CommunitySet set;
    private final double[] innerDegrees;
    private final BoxArrangement arrangement = new BoxArrangement();
    private final Map<Integer, Placed> nodes = new HashMap<>();
    private final int[] badgePlaces;
    private final List<RoundBundle> bundles = new ArrayList<>();

    /** By community: its badge, its single nodes and the rims of its bundles. */
    private final List<List<List<Box>>> outlined = new ArrayList<>();

    private final List<Edge> edges = new ArrayList<>();
    private final Box frame;

    record Edge(NodeMark from, NodeMark to) {}

    /** Nodes with the same communities that are one box of the arrangement: a single node, or a bundle. */
    private record Group(int place, int size, IntList communities) {}

    /** A mark, and the number in the arrangement of its box or its bundle. */
    private record Placed(NodeMark mark, int place) {}

    /** Moves the boxes of the marks and badges. Edges outside the communities count only for a whole graph. */
    NodePlacement(CommunitySet set, List<NodeMark> marks, List<Box> badges, boolean wholeGraph) {
        this.set = set;
        this.innerDegrees = new double[set.count()];
        this.badgePlaces = new int[set.count()];
        for (int community = 0; community < set.count(); community++) {
            innerDegrees[community] = set.meanInnerDegree(community);
            badgePlaces[community] = UNPLACED;
            outlined.add(new ArrayList<>(List.of(List.of(badges.get(community)))));
        }
        Map<IntList, List<NodeMark>> alike = new LinkedHashMap<>();
        List<Group> groups = new ArrayList<>();
        for (NodeMark mark : marks) {
            if (countDense(mark) > 0) {
                alike.computeIfAbsent(IntList.of(mark.communities()), key -> new ArrayList<>())
                        .add(mark);
            } else {
                groups.add(add(List.of(mark), mark.box(), List.of(mark.box())));
            }
        }
        alike.values().forEach(members -> groups.add(addBundle(members, badges)));
        for (int community = 0; community < set.count(); community++) {
            if (badgePlaces[community] == UNPLACED) {
                badgePlaces[community] = arrangement.add(badges.get(community), 1);
            }
        }
        groups.forEach(this::tieToBadges);
        for (NodeMark mark : marks) {
            if (wholeGraph || countDense(mark) < mark.communities().length) {
                addEdgesOf(mark, wholeGraph);
            }
        }
        frame = arrangement.place(MARGIN);
        bundles.forEach(RoundBundle::settle);
    }

    Box frame() {
        return frame;
    }

    List<Edge> edges() {
        return edges;
    }

    HullOutline outline(int community) {
        HullOutline outline = new HullOutline();
        outlined.get(community).forEach(outline::addSolid);
        return outline;
    }

    boolean hasDenseCommunities() {
        return !bundles.isEmpty();
    }

    private boolean isDense(int community) {
        return innerDegrees[community] > MOST_NEIGHBOURS_DRAWN;
    }

    private int countDense(NodeMark mark) {
        int count = 0;
        for (int community : mark.communities()) {
            count += isDense(community) ? 1 : 0;
        }
        return count;
    }

    /** The members that a community has to itself surround its badge. */
    private Group addBundle(List<NodeMark> marks, List<Box> badges) {
        int[] communities = marks.get(0).communities();
        Box badge = communities.length == 1 ? badges.get(communities[0]) : null;
        RoundBundle bundle = new RoundBundle(marks.stream().map(NodeMark::box).toList(), badge);
        bundles.add(bundle);
        Group group = add(marks, bundle.whole(), bundle.rim());
        if (badge != null) {
            badgePlaces[communities[0]] = group.place;
        }
        return group;
    }

    private Group add(List<NodeMark> marks, Box box, List<Box> rim) {
        Group group = new Group(
                arrangement.add(box, marks.size()),
                marks.size(),
                IntList.of(marks.get(0).communities()));
        marks.forEach(mark -> nodes.put(mark.node(), new Placed(mark, group.place)));
        for (int community : group.communities) {
            outlined.get(community).add(rim);
        }
        return group;
    }

    private void tieToBadges(Group group) {
        for (int community : group.communities) {
            // A dense community has no edges to hold it together, so its badge takes over their pull.
            double pull = PULL_OF_A_BADGE + (isDense(community) ? PULL_WITHIN : 0);
            arrangement.link(group.place, badgePlaces[community], group.size * pull);
        }
    }

    private void addEdgesOf(NodeMark mark, boolean wholeGraph) {
        Graph graph = set.graph();
        int place = Objects.requireNonNull(nodes.get(mark.node())).place;
        for (int at = graph.start(mark.node()); at < graph.end(mark.node()); at++) {
            Placed other = graph.neighbour(at) > mark.node() ? nodes.get(graph.neighbour(at)) : null;
            double pull = other == null ? 0 : pull(mark, other.mark, wholeGraph);
            if (other != null && pull > 0) {
                arrangement.link(place, other.place, pull);
                edges.add(new Edge(mark, other.mark));
            }
        }
    }

    /** Returns 0 for an edge that is not drawn. */
    private double pull(NodeMark a, NodeMark b, boolean wholeGraph) {
        double pull = 0;
        for (int community : a.communities()) {
            if (set.memberships().contains(b.node(), community)) {
                if (isDense(community)) {
                    return 0;
                }
                pull = Math.max(pull, PULL_WITHIN / innerDegrees[community]);
            }
        }
        if (pull > 0 || !wholeGraph) {
            return pull;
        }
        return a.communities().length == 0 || b.communities().length == 0 ? PULL_ON_UNCOVERED : PULL_BETWEEN;
    }
}
