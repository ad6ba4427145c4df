package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.cli.draw.layout.Box;
import org.cliqueperc.job.Job;

/**
 * A set of communities, drawn. The page finds its parts by the attributes {@code data-node}, {@code data-community} and
 * {@code data-ends}. A node, a badge and a disc are groups with their own origin, whose last child is the label.
 *
 * @param sentences say what is drawn, and what is not
 */
record Picture(SvgBuilder content, Box frame, List<String> sentences) {
    private static final int MOST_MEMBERS = 1500;
    private static final int MOST_SHARED_NODES = 200;
    private static final int MOST_COMMUNITIES = 250;

    static final String BEST_HEADING = "Best across k";

    /** Draws the nodes while they can be told apart, and otherwise the graph of communities. */
    static Picture of(CommunitySet set, NodeLabels labels, Job job) {
        boolean legible = set.coveredNodes() <= MOST_MEMBERS
                && set.sharedNodes() <= MOST_SHARED_NODES
                && set.count() <= MOST_COMMUNITIES;
        return legible ? new NodeDrawing(set, labels).draw() : new DiscDrawing(set, job).draw();
    }

    /** The sentences, after a heading such as "k = 5". */
    List<String> caption(String heading) {
        List<String> caption = new ArrayList<>(sentences);
        caption.set(0, heading + ": " + caption.get(0));
        return caption;
    }

    /** The picture alone, as an element of a page. */
    String asElement() {
        return root(0, frame.width(), frame.height())
                .include(content)
                .close("svg")
                .toString();
    }

    /** Opens an {@code svg} element whose view starts at the height {@code top}. */
    static SvgBuilder root(double top, double width, double height) {
        return new SvgBuilder()
                .start("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("viewBox", SvgBuilder.point(0, top) + " " + SvgBuilder.point(width, height))
                .with("font-family", "Helvetica, Arial, sans-serif")
                .with("text-anchor", "middle")
                .open();
    }
}
