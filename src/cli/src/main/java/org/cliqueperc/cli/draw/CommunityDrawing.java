package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Overlaps;
import org.cliqueperc.percolation.Level;

/** A level's largest communities as discs, linked where they share nodes. */
final class CommunityDrawing {
    private static final int MOST_COMMUNITIES = 150;

    /** A link is drawn if it is among the strongest few of either end. */
    private static final int LINKS_PER_COMMUNITY = 3;

    private static final double SMALLEST_RADIUS = 17;
    private static final double LARGEST_RADIUS = 70;
    private static final double GAP = 14;

    private final Level level;
    private final IntLists drawn;
    private final Palette palette;
    private final List<Overlap> overlaps = new ArrayList<>();

    private record Overlap(int lower, int higher, int sharedNodes) {}

    CommunityDrawing(Findings findings, Level level, Job job) {
        int vertexCount = findings.graph().vertexCount();
        this.level = level;
        this.drawn = new IntLists(job.memory());
        IntStream.range(0, Math.min(level.count(), MOST_COMMUNITIES))
                .forEach(community -> drawn.addList(level.communities(), community));
        this.palette = new Palette(drawn, drawn.invert(vertexCount, job));
        Overlaps.forEach(
                drawn, vertexCount, MOST_COMMUNITIES, (a, b, shared) -> overlaps.add(new Overlap(a, b, shared)), job);
    }

    Picture draw() {
        Arrangement arrangement = new Arrangement();
        List<Box> boxes = IntStream.range(0, drawn.count())
                .mapToObj(community -> new Box(2 * radius(community) + GAP, 2 * radius(community) + GAP))
                .toList();
        boxes.forEach(arrangement::add);
        List<Overlap> links = strongestOverlaps();
        links.forEach(link -> arrangement.link(link.lower, link.higher, 1));
        Box frame = arrangement.place(2);

        Svg svg = new Svg().open("g", "class", "links", "stroke", "#46505c", "stroke-opacity", "0.4");
        for (Overlap link : links) {
            Box from = boxes.get(link.lower);
            Box to = boxes.get(link.higher);
            String line = "M" + Svg.point(from.x, from.y) + "L" + Svg.point(to.x, to.y);
            svg.shape("path", "d", line, "stroke-width", Math.min(12, 1.2 * Math.sqrt(link.sharedNodes)));
        }
        svg.close("g");
        IntStream.range(0, drawn.count()).forEach(community -> drawDisc(community, boxes.get(community), svg));
        return new Picture(svg, frame, caption(links.size()));
    }

    private List<Overlap> strongestOverlaps() {
        int[] seen = new int[drawn.count()];
        List<Overlap> strongest = new ArrayList<>();
        overlaps.sort(Comparator.comparingInt(overlap -> -overlap.sharedNodes));
        for (Overlap overlap : overlaps) {
            if (Math.min(seen[overlap.lower]++, seen[overlap.higher]++) < LINKS_PER_COMMUNITY) {
                strongest.add(overlap);
            }
        }
        return strongest;
    }

    /** Area follows size, up to a limit that keeps a giant from hiding the rest. */
    private double radius(int community) {
        double ratio = (double) drawn.size(community) / drawn.size(drawn.count() - 1);
        return Math.min(LARGEST_RADIUS, SMALLEST_RADIUS * Math.sqrt(ratio));
    }

    private void drawDisc(int community, Box box, Svg svg) {
        double fontSize = 5 + radius(community) / 3;
        svg.open("g", "class", "disc", "data-community", community, "font-size", fontSize, "fill", "#fff")
                .withText("title", "#" + community + ": " + drawn.size(community) + " members")
                .shape("circle", "cx", box.x, "cy", box.y, "r", radius(community), "fill", palette.of(community))
                .withText("text", "#" + community, "x", box.x, "y", box.y - 1, "font-weight", "bold")
                .withText("text", Integer.toString(drawn.size(community)), "x", box.x, "y", box.y + fontSize)
                .close("g");
    }

    private String caption(int links) {
        return "k = " + level.k() + ": "
                + (drawn.count() < level.count() ? "the " + drawn.count() + " largest of " : "")
                + Picture.count(level.count(), "community", "communities") + ", each a disc with its id and size."
                + (overlaps.isEmpty() ? "" : " The more nodes two share, the thicker their line.")
                + (links < overlaps.size()
                        ? " Each keeps its " + LINKS_PER_COMMUNITY + " strongest lines: " + links + " of "
                                + overlaps.size() + " are drawn."
                        : "");
    }
}
