package org.cliqueperc.cli.draw;

import org.cliqueperc.cli.draw.layout.Box;

/** A node as a dot above its name. A shared node is a larger pie of all its colours. */
final class NodeMark {
    static final double FONT_SIZE = 11;

    private static final double WIDTH_OF_BOLD = 1.08;

    private final int node;
    private final String name;
    private final String label;
    private final int[] communities;
    private final double radius;
    private final Box box;

    NodeMark(int node, NodeLabels labels, int[] communities) {
        this.node = node;
        this.name = labels.name(node);
        this.label = labels.label(node);
        this.communities = communities;
        this.radius = isShared() ? 11 : communities.length == 1 ? 6 : 3.5;
        double labelWidth = FONT_SIZE * NodeLabels.width(label) * (isShared() ? WIDTH_OF_BOLD : 1);
        this.box = new Box(Math.max(2 * radius, labelWidth) + 6, 2 * radius + FONT_SIZE + 6);
    }

    int node() {
        return node;
    }

    int[] communities() {
        return communities;
    }

    Box box() {
        return box;
    }

    /** Where edges end, as path data. */
    String dot() {
        return SvgBuilder.point(box.x(), dotY());
    }

    void draw(SvgBuilder svg, CommunityColours colours) {
        svg.start("g").with("data-node", node).at(box.x(), dotY()).open();
        if (!label.equals(name)) {
            svg.start("title").text(name);
        }
        if (isShared()) {
            for (int slice = 0; slice < communities.length; slice++) {
                String arc = "A" + SvgBuilder.point(radius, radius) + " 0 0 1 " + onRim(slice + 1);
                svg.start("path").with("d", "M0 0L" + onRim(slice) + arc + "Z");
                svg.with("fill", colours.of(communities[slice])).end();
            }
            svg.start("circle")
                    .with("r", radius)
                    .with("fill", "none")
                    .with("stroke", "#111")
                    .end();
            svg.start("text").with("font-weight", "bold");
        } else if (communities.length == 1) {
            svg.start("circle")
                    .with("r", radius)
                    .with("fill", colours.of(communities[0]))
                    .end();
            svg.start("text");
        } else {
            svg.start("circle").with("r", radius).with("fill", "#a3aab3").end();
            svg.start("text").with("fill", "#6a727c");
        }
        svg.with("y", radius + FONT_SIZE).text(label).close("g");
    }

    private boolean isShared() {
        return communities.length > 1;
    }

    private double dotY() {
        return box.y() - FONT_SIZE / 2;
    }

    private String onRim(int slice) {
        double angle = 2 * Math.PI * slice / communities.length;
        return SvgBuilder.point(radius * Math.sin(angle), -radius * Math.cos(angle));
    }
}
