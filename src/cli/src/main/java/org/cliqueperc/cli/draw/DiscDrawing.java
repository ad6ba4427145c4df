package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cliqueperc.cli.draw.layout.Box;
import org.cliqueperc.cli.draw.layout.BoxArrangement;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Draws the largest communities as discs whose areas are in proportion to their sizes. An overlap is a line between two
 * discs, or else a whisker on the rim, so a disc looks isolated only if it is.
 */
final class DiscDrawing {
    private static final int MOST_DISCS = 150;

    /** An overlap gets a line if it is among the strongest few of either disc. */
    private static final int LINES_PER_DISC = 3;

    /** The smallest disc has this radius, which holds its label, unless the largest would then be too large. */
    private static final double LABEL_RADIUS = 17;

    private static final double LARGEST_RADIUS = 220;
    private static final double GAP = 14;
    private static final double WHISKER_LENGTH = 6;
    private static final int MOST_WHISKERS = 24;

    private final CommunitySet set;
    private final int discs;
    private final CommunityColours colours;
    private final List<Overlap> lines = new ArrayList<>();

    /** By disc: how many communities it overlaps without a line to them. */
    private final int[] unlinked;

    private final List<Box> boxes = new ArrayList<>();
    private final SvgBuilder svg = new SvgBuilder();

    private record Overlap(int lower, int higher, int sharedNodes) {}

    DiscDrawing(CommunitySet set, Job job) {
        this.set = set;
        this.discs = Math.min(set.count(), MOST_DISCS);
        this.colours = new CommunityColours(set, discs);
        this.unlinked = new int[discs];
        List<Overlap> overlaps = countOverlaps(job);
        overlaps.sort(Comparator.comparingInt(overlap -> -overlap.sharedNodes));
        int[] seen = new int[discs];
        for (Overlap overlap : overlaps) {
            if (Math.min(seen[overlap.lower]++, seen[overlap.higher]++) < LINES_PER_DISC) {
                lines.add(overlap);
                unlinked[overlap.lower]--;
                unlinked[overlap.higher]--;
            }
        }
    }

    /** Counts every overlap of a disc as unlinked, and returns those between two discs. */
    private List<Overlap> countOverlaps(Job job) {
        List<Overlap> overlaps = new ArrayList<>();
        IntLists memberships = set.memberships();
        int[] lastMetBy = job.memory().ints(set.count());
        Pulse pulse = job.pulse();
        for (int disc = 0; disc < discs; disc++) {
            int[] shared = new int[disc];
            for (int member : set.members(disc)) {
                for (int at = memberships.start(member); at < memberships.end(member); at++) {
                    int other = memberships.item(at);
                    unlinked[disc] += other != disc && lastMetBy[other] != disc + 1 ? 1 : 0;
                    lastMetBy[other] = disc + 1;
                    if (other < disc) {
                        shared[other]++;
                    }
                }
                pulse.tick(memberships.size(member));
            }
            for (int other = 0; other < disc; other++) {
                if (shared[other] > 0) {
                    overlaps.add(new Overlap(other, disc, shared[other]));
                }
            }
        }
        return overlaps;
    }

    Picture draw() {
        BoxArrangement arrangement = new BoxArrangement();
        for (int disc = 0; disc < discs; disc++) {
            double radius = Math.max(LABEL_RADIUS, radius(disc));
            boxes.add(new Box(2 * radius + GAP, 2 * radius + GAP));
            arrangement.add(boxes.get(disc), radius / LABEL_RADIUS);
        }
        lines.forEach(line -> arrangement.link(line.lower, line.higher, 1));
        Box frame = arrangement.place(2);

        svg.start("g").with("stroke", "#46505c").with("stroke-opacity", "0.4").open();
        lines.forEach(this::drawLine);
        svg.close("g");
        for (int disc = 0; disc < discs; disc++) {
            drawDisc(disc);
        }
        return new Picture(svg, frame, caption());
    }

    private double radius(int disc) {
        double ofOneMember =
                Math.min(LABEL_RADIUS / Math.sqrt(set.size(discs - 1)), LARGEST_RADIUS / Math.sqrt(set.size(0)));
        return ofOneMember * Math.sqrt(set.size(disc));
    }

    /** A line ends at the rims, and shows through any disc that it only crosses. */
    private void drawLine(Overlap line) {
        svg.start("path").with("data-ends", line.lower + " " + line.higher);
        svg.with("d", "M" + onRim(line.lower, line.higher) + "L" + onRim(line.higher, line.lower));
        svg.with("stroke-width", 1.2 * Math.sqrt(line.sharedNodes) * lineScale())
                .end();
    }

    /** Lines are thinner all alike where the first, which is the thickest, would be a band. */
    private double lineScale() {
        return Math.min(1, 12 / Math.sqrt(lines.get(0).sharedNodes));
    }

    private String onRim(int disc, int towards) {
        Box from = boxes.get(disc);
        double angle =
                Math.atan2(boxes.get(towards).y() - from.y(), boxes.get(towards).x() - from.x());
        return SvgBuilder.point(from.x() + radius(disc) * Math.cos(angle), from.y() + radius(disc) * Math.sin(angle));
    }

    private void drawDisc(int disc) {
        svg.start("g").with("class", "disc").with("data-community", disc);
        svg.at(boxes.get(disc).x(), boxes.get(disc).y()).open();
        svg.start("title").text("#" + disc + ": " + set.size(disc) + " members");
        svg.start("circle")
                .with("r", radius(disc))
                .with("fill", colours.of(disc))
                .with("fill-opacity", "0.3");
        svg.with("stroke", colours.of(disc)).with("stroke-width", 2).end();
        if (unlinked[disc] > 0) {
            svg.start("path").with("class", "whiskers").with("d", whiskers(disc));
            svg.with("stroke", "#46505c").with("stroke-opacity", "0.7").end();
        }
        double fontSize = Math.min(48, 5 + Math.max(LABEL_RADIUS, radius(disc)) / 3);
        svg.start("g").with("font-size", fontSize).with("fill", "#1c1c1c").open();
        svg.start("text").with("y", -1).with("font-weight", "bold").text("#" + disc);
        svg.start("text").with("y", fontSize).text(Integer.toString(set.size(disc)));
        svg.close("g").close("g");
    }

    private String whiskers(int disc) {
        StringBuilder path = new StringBuilder();
        for (int whisker = 0; whisker < Math.min(unlinked[disc], MOST_WHISKERS); whisker++) {
            double x = Math.sin(2 * Math.PI * whisker / MOST_WHISKERS);
            double y = -Math.cos(2 * Math.PI * whisker / MOST_WHISKERS);
            path.append('M').append(SvgBuilder.point(radius(disc) * x, radius(disc) * y));
            path.append('l').append(SvgBuilder.point(WHISKER_LENGTH * x, WHISKER_LENGTH * y));
        }
        return path.toString();
    }

    private List<String> caption() {
        List<String> sentences = new ArrayList<>();
        sentences.add((discs < set.count() ? "the " + discs + " largest of " : "")
                + Text.count(set.count(), "community", "communities")
                + ", each a disc with its id and size.");
        sentences.add("Together, all hold " + set.coveredNodes() + " of "
                + set.graph().vertexCount() + " nodes.");
        if (!lines.isEmpty()) {
            sentences.add("Lines are each disc's " + LINES_PER_DISC
                    + " strongest overlaps with others, thicker for more shared nodes.");
        }
        if (Arrays.stream(unlinked).anyMatch(count -> count > 0)) {
            sentences.add("A whisker is an overlap that has no line; a full ring is " + MOST_WHISKERS + " or more.");
        }
        return sentences;
    }
}
