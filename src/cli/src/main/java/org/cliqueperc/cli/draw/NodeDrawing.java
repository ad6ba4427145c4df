package org.cliqueperc.cli.draw;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.CommunityQuality;
import org.cliqueperc.percolation.Level;

/**
 * A level's nodes, with a hull and a badge for each community. The layout ties members to their badge and hardly to
 * each other, since the edges of a clique would pull it into a point.
 */
final class NodeDrawing {
    /** A larger graph is drawn without its uncovered nodes and the edges between communities. */
    private static final int MOST_NODES_OF_A_WHOLE_GRAPH = 200;

    /** A community with more edges for each member would only be grey. */
    private static final int MOST_EDGES_PER_MEMBER = 10;

    private static final double PULL_OF_A_BADGE = 1;
    private static final double PULL_WITHIN = 1;
    private static final double PULL_ON_UNCOVERED = 0.4;
    private static final double PULL_BETWEEN = 0.04;
    private static final double MARGIN = 16;

    private final Graph graph;
    private final Level level;
    private final IntLists communities;
    private final IntLists memberships;
    private final CommunityQuality quality;
    private final Palette palette;
    private final boolean whole;
    private final Arrangement arrangement = new Arrangement();
    private final Map<Integer, NodeMark> marks = new LinkedHashMap<>();
    private final Svg svg = new Svg();

    NodeDrawing(Findings findings, Level level, Job job) {
        this.graph = findings.graph();
        this.level = level;
        this.communities = level.communities();
        this.memberships = communities.invert(graph.vertexCount(), job);
        this.quality = CommunityQuality.of(graph, communities, job);
        this.palette = new Palette(communities, memberships);
        this.whole = graph.vertexCount() <= MOST_NODES_OF_A_WHOLE_GRAPH;
        for (int node = 0; node < graph.vertexCount(); node++) {
            if (whole || memberships.size(node) > 0) {
                marks.put(node, new NodeMark(node, findings.names().get(node), memberships.toArray(node), arrangement));
            }
        }
    }

    Picture draw() {
        // Badges grow with the picture, to stay legible when all of it is on a screen.
        double badgeSize = Math.max(12, Math.sqrt(marks.size()));
        List<Box> badges = IntStream.range(0, level.count())
                .mapToObj(community -> badge(community, badgeSize))
                .toList();
        List<int[]> edges = edges();
        edges.forEach(
                edge -> arrangement.link(mark(edge[0]).place(), mark(edge[1]).place(), pull(edge[0], edge[1])));
        Box frame = arrangement.place(MARGIN);

        IntStream.range(0, level.count()).forEach(community -> drawHull(community, badges.get(community)));
        drawEdges(edges);
        IntStream.range(0, level.count()).forEach(community -> drawBadge(community, badges.get(community), badgeSize));
        svg.open("g", "font-size", NodeMark.FONT_SIZE, "fill", "#1c1c1c");
        marks.values().forEach(mark -> mark.draw(svg, palette));
        return new Picture(svg.close("g"), frame, caption());
    }

    private Box badge(int community, double size) {
        Box badge = new Box(size * (1 + 0.6 * ("#" + community).length()), 1.5 * size);
        int place = arrangement.add(badge);
        for (int member : communities.toArray(community)) {
            arrangement.link(place, mark(member).place(), PULL_OF_A_BADGE);
        }
        return badge;
    }

    private List<int[]> edges() {
        return marks.keySet().stream()
                .flatMap(node -> IntStream.range(graph.start(node), graph.end(node))
                        .map(graph::neighbour)
                        .filter(other -> other > node && (whole || memberships.countShared(node, other) > 0))
                        .mapToObj(other -> new int[] {node, other}))
                .toList();
    }

    private double pull(int a, int b) {
        if (memberships.size(a) == 0 || memberships.size(b) == 0) {
            return PULL_ON_UNCOVERED;
        }
        return shared(a, b)
                .mapToDouble(community ->
                        PULL_WITHIN * communities.size(community) / (2.0 * quality.internalEdges(community)))
                .max()
                .orElse(PULL_BETWEEN);
    }

    private IntStream shared(int a, int b) {
        return Arrays.stream(memberships.toArray(a)).filter(community -> memberships.contains(b, community));
    }

    private boolean isDense(int community) {
        return quality.internalEdges(community) > MOST_EDGES_PER_MEMBER * communities.size(community);
    }

    private void drawHull(int community, Box badge) {
        List<Box> boxes = Stream.concat(
                        Arrays.stream(communities.toArray(community))
                                .mapToObj(member -> mark(member).box()),
                        Stream.of(badge))
                .toList();
        // Paddings differ, so that outlines round the same nodes do not hide each other.
        String outline = Hull.around(boxes, 12 + 3 * (community % 3));
        String colour = palette.of(community);
        svg.open("g", "class", "hull", "data-community", community, "fill", colour, "stroke", colour)
                .withText("title", "#" + community + ": " + communities.size(community) + " members")
                .shape("path", "d", outline, "fill-opacity", "0.15", "stroke-width", 2, "stroke-linejoin", "round")
                .close("g");
    }

    private void drawEdges(List<int[]> edges) {
        StringBuilder path = new StringBuilder();
        for (int[] edge : edges) {
            if (shared(edge[0], edge[1]).noneMatch(this::isDense)) {
                path.append('M')
                        .append(mark(edge[0]).dot())
                        .append('L')
                        .append(mark(edge[1]).dot());
            }
        }
        svg.shape("path", "class", "links", "d", path, "fill", "none", "stroke", "#46505c", "stroke-opacity", "0.2");
    }

    private void drawBadge(int community, Box box, double size) {
        svg.open("g", "class", "badge", "data-community", community, "font-size", size, "font-weight", "bold")
                .shape(
                        "rect",
                        "x",
                        box.x - box.width / 2,
                        "y",
                        box.y - box.height / 2,
                        "width",
                        box.width,
                        "height",
                        box.height,
                        "rx",
                        box.height / 2,
                        "fill",
                        palette.of(community))
                .withText("text", "#" + community, "x", box.x, "y", box.y + 0.35 * size, "fill", "#fff")
                .close("g");
    }

    private String caption() {
        int covered = (int) marks.keySet().stream()
                .filter(node -> memberships.size(node) > 0)
                .count();
        int shared = (int) marks.keySet().stream()
                .filter(node -> memberships.size(node) > 1)
                .count();
        return "k = " + level.k() + ": " + Picture.count(level.count(), "community holds ", "communities hold ")
                + covered + " of " + graph.vertexCount() + " nodes."
                + (shared > 0
                        ? " The " + Picture.count(shared, "shared node has", "shared nodes have")
                                + " a colour for each community."
                        : "")
                + (whole ? "" : " Other nodes, and edges outside the communities, are not drawn.")
                + (IntStream.range(0, level.count()).anyMatch(this::isDense)
                        ? " Edges within very dense communities are not drawn."
                        : "");
    }

    private NodeMark mark(int node) {
        return Objects.requireNonNull(marks.get(node));
    }
}
