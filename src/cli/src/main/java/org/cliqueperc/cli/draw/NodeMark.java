package org.cliqueperc.cli.draw;

/** A node as a dot above its name. A shared node is a larger pie of all its colours. */
final class NodeMark {
    static final double FONT_SIZE = 11;

    private static final double LETTER_WIDTH = 0.56 * FONT_SIZE;
    private static final int LONGEST_LABEL = 20;

    private final int node;
    private final String name;
    private final int[] communities;
    private final double radius;
    private final Box box;
    private final int place;

    NodeMark(int node, String name, int[] communities, Arrangement arrangement) {
        this.node = node;
        this.name = name;
        this.communities = communities;
        this.radius = communities.length > 1 ? 11 : communities.length == 1 ? 6 : 3.5;
        this.box = new Box(Math.max(2 * radius, LETTER_WIDTH * label().length()) + 6, 2 * radius + FONT_SIZE + 6);
        this.place = arrangement.add(box);
    }

    Box box() {
        return box;
    }

    /** Its number in the arrangement. */
    int place() {
        return place;
    }

    /** Where edges end, as path data. */
    String dot() {
        return Svg.point(box.x, dotY());
    }

    void draw(Svg svg, Palette palette) {
        svg.open("g", "data-node", node).withText("title", name);
        double baseline = dotY() + radius + FONT_SIZE;
        if (communities.length > 1) {
            for (int slice = 0; slice < communities.length; slice++) {
                String arc = "A" + Svg.point(radius, radius) + " 0 0 1 " + onRim(slice + 1);
                svg.shape(
                        "path",
                        "d",
                        "M" + dot() + "L" + onRim(slice) + arc + "Z",
                        "fill",
                        palette.of(communities[slice]));
            }
            svg.shape("circle", "cx", box.x, "cy", dotY(), "r", radius, "fill", "none", "stroke", "#111")
                    .withText("text", label(), "x", box.x, "y", baseline, "font-weight", "bold");
        } else {
            String colour = communities.length == 1 ? palette.of(communities[0]) : "#a3aab3";
            String ink = communities.length == 1 ? "inherit" : "#747c86";
            svg.shape("circle", "cx", box.x, "cy", dotY(), "r", radius, "fill", colour)
                    .withText("text", label(), "x", box.x, "y", baseline, "fill", ink);
        }
        svg.close("g");
    }

    private String label() {
        return name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    private double dotY() {
        return box.y - FONT_SIZE / 2;
    }

    private String onRim(int slice) {
        double angle = 2 * Math.PI * slice / communities.length;
        return Svg.point(box.x + radius * Math.sin(angle), dotY() - radius * Math.cos(angle));
    }
}
