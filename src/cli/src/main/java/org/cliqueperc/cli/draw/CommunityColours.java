package org.cliqueperc.cli.draw;

import java.util.Arrays;
import java.util.List;

/** A colour for each drawn community, other than those of the communities it overlaps as long as there are enough. */
final class CommunityColours {
    /** All are dark enough to carry white text. */
    private static final List<String> COLOURS = List.of(
            "#2f6fbf", "#dd6b10", "#2a9447", "#cf3347", "#8655bd", "#0f96a3", "#cb4fa5", "#8f8a12", "#8a5a3c",
            "#40509e", "#5c9a1f", "#9c2f66");

    private final int[] colours;

    /** Colours the first {@code count} communities. */
    CommunityColours(CommunitySet set, int count) {
        colours = new int[count];
        for (int community = 0; community < count; community++) {
            int[] clashes = new int[COLOURS.size()];
            for (int member : set.members(community)) {
                for (int at = set.memberships().start(member); set.memberships().item(at) < community; at++) {
                    clashes[colours[set.memberships().item(at)]]++;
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
