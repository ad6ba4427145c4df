package org.cliqueperc.cli.draw;

import java.util.Arrays;
import java.util.List;
import org.cliqueperc.graph.IntLists;

/** A colour for each community, other than those of the communities it overlaps for as long as there are enough. */
final class Palette {
    /** All are dark enough to carry white text. */
    private static final List<String> COLOURS = List.of(
            "#2f6fbf", "#dd6b10", "#2a9447", "#cf3347", "#8655bd", "#0f96a3", "#cb4fa5", "#8f8a12", "#8a5a3c",
            "#40509e", "#5c9a1f", "#9c2f66");

    private final int[] colours;

    /** The memberships are the communities, inverted. */
    Palette(IntLists communities, IntLists memberships) {
        colours = new int[communities.count()];
        for (int community = 0; community < communities.count(); community++) {
            int[] clashes = new int[COLOURS.size()];
            for (int member : communities.toArray(community)) {
                for (int at = memberships.start(member); memberships.item(at) < community; at++) {
                    clashes[colours[memberships.item(at)]]++;
                }
            }
            int fewest = Arrays.stream(clashes).min().orElseThrow();
            int colour = community % COLOURS.size();
            while (clashes[colour] > fewest) {
                colour = (colour + 1) % COLOURS.size();
            }
            colours[community] = colour;
        }
    }

    String of(int community) {
        return COLOURS.get(colours[community]);
    }
}
