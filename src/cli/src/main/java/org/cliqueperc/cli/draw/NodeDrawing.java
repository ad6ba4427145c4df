package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.cli.draw.layout.Box;
import org.cliqueperc.cli.write.Text;
import org.locationtech.jts.geom.Coordinate;

/** Draws the nodes, with a hull and a badge for each community. */
final class NodeDrawing {
    /** A larger graph is drawn without its uncovered nodes and the edges between communities. */
    private static final int MOST_NODES_OF_A_WHOLE_GRAPH = 200;

    private final CommunitySet set;
    private final CommunityColours colours;
    private final boolean wholeGraph;
    private final List<NodeMark> marks = new ArrayList<>();
    private final List<Box> badges = new ArrayList<>();
    private final double badgeFontSize;
    private final NodePlacement placement;
    private final SvgBuilder svg = new SvgBuilder();

    NodeDrawing(CommunitySet set, NodeLabels labels) {
        this.set = set;
        this.colours = new CommunityColours(set, set.count());
        this.wholeGraph = set.graph().vertexCount() <= MOST_NODES_OF_A_WHOLE_GRAPH;
        for (int node = 0; node < set.graph().vertexCount(); node++) {
            if (wholeGraph || set.memberships().size(node) > 0) {
                marks.add(new NodeMark(node, labels, set.memberships().toArray(node)));
            }
        }
        // Badges grow with the picture, to stay legible when all of it is on a screen.
        this.badgeFontSize = Math.max(12, Math.sqrt(marks.size()));
        for (int community = 0; community < set.count(); community++) {
            badges.add(new Box(badgeFontSize * (1 + 0.6 * ("#" + community).length()), 1.5 * badgeFontSize));
        }
        this.placement = new NodePlacement(set, marks, badges, wholeGraph);
    }

    Picture draw() {
        for (int community = 0; community < set.count(); community++) {
            drawHull(community);
        }
        drawEdges();
        svg.start("g")
                .with("font-size", NodeMark.FONT_SIZE)
                .with("fill", "#1c1c1c")
                .open();
        marks.forEach(mark -> mark.draw(svg, colours));
        svg.close("g");
        for (int community = 0; community < set.count(); community++) {
            drawBadge(community);
        }
        return new Picture(svg, placement.frame(), caption());
    }

    private void drawHull(int community) {
        StringBuilder outline = new StringBuilder();
        // Paddings differ, so that outlines round the same nodes do not hide each other.
        for (Coordinate point : placement.outline(community).padded(12 + 3 * (community % 3))) {
            outline.append(outline.isEmpty() ? 'M' : 'L').append(SvgBuilder.point(point.x, point.y));
        }
        svg.start("g").with("class", "hull").with("data-community", community);
        svg.with("fill", colours.of(community))
                .with("stroke", colours.of(community))
                .open();
        svg.start("title").text("#" + community + ": " + set.size(community) + " members");
        svg.start("path").with("d", outline + "Z").with("fill-opacity", "0.15");
        svg.with("stroke-width", 2).with("stroke-linejoin", "round").end().close("g");
    }

    private void drawEdges() {
        StringBuilder path = new StringBuilder();
        for (NodePlacement.Edge edge : placement.edges()) {
            path.append('M')
                    .append(edge.from().dot())
                    .append('L')
                    .append(edge.to().dot());
        }
        svg.start("path").with("class", "edges").with("d", path.toString()).with("fill", "none");
        svg.with("stroke", "#46505c").with("stroke-opacity", "0.2").end();
    }

    private void drawBadge(int community) {
        Box box = badges.get(community);
        svg.start("g")
                .with("class", "badge")
                .with("data-community", community)
                .at(box.x(), box.y())
                .open();
        svg.start("g")
                .with("font-size", badgeFontSize)
                .with("font-weight", "bold")
                .open();
        svg.start("rect").with("x", -box.width() / 2).with("y", -box.height() / 2);
        svg.with("width", box.width()).with("height", box.height()).with("rx", box.height() / 2);
        svg.with("fill", colours.of(community)).end();
        svg.start("text").with("y", 0.35 * badgeFontSize).with("fill", "#fff").text("#" + community);
        svg.close("g").close("g");
    }

    private List<String> caption() {
        List<String> sentences = new ArrayList<>();
        sentences.add(Text.count(set.count(), "community holds ", "communities hold ") + set.coveredNodes() + " of "
                + set.graph().vertexCount() + " nodes.");
        if (set.sharedNodes() > 0) {
            sentences.add("The " + Text.count(set.sharedNodes(), "shared node has", "shared nodes have")
                    + " a colour for each community.");
        }
        if (!wholeGraph) {
            sentences.add("Other nodes, and edges outside the communities, are not drawn.");
        }
        if (placement.hasDenseCommunities()) {
            sentences.add("Edges within very dense communities are not drawn.");
        }
        return sentences;
    }
}
