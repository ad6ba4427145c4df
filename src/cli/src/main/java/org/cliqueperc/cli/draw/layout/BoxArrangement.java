package org.cliqueperc.cli.draw.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.cli.draw.layout.ForceLayout.Spring;

/**
 * Places linked boxes near each other, without overlaps. Each connected part is laid out by forces, at a cost quadratic
 * in its boxes, and the parts are then packed. The same input gives the same places.
 */
public final class BoxArrangement {
    private final List<Box> boxes = new ArrayList<>();
    private final List<Double> masses = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();

    /** Returns its number for {@link #link}. A box repels as strongly as {@code mass} ordinary ones. */
    public int add(Box box, double mass) {
        boxes.add(box);
        masses.add(mass);
        return boxes.size() - 1;
    }

    /** The links of one pair add up. */
    public void link(int a, int b, double strength) {
        if (a != b) {
            springs.add(new Spring(a, b, strength));
        }
    }

    /** Moves the boxes, and returns the size of a frame round them whose corner is at 0, 0. */
    public Box place(double margin) {
        int[] parents = IntStream.range(0, boxes.size()).toArray();
        for (Spring spring : springs) {
            parents[root(spring.from(), parents)] = root(spring.to(), parents);
        }
        Map<Integer, ForceLayout> parts = new LinkedHashMap<>();
        ForceLayout[] partOf = new ForceLayout[boxes.size()];
        int[] numberInPart = new int[boxes.size()];
        for (int box = 0; box < boxes.size(); box++) {
            partOf[box] = parts.computeIfAbsent(root(box, parents), root -> new ForceLayout());
            numberInPart[box] = partOf[box].add(boxes.get(box), masses.get(box));
        }
        for (Spring spring : springs) {
            partOf[spring.from()].add(
                    new Spring(numberInPart[spring.from()], numberInPart[spring.to()], spring.strength()));
        }
        List<List<Box>> placed = new ArrayList<>();
        for (ForceLayout part : parts.values()) {
            List<Box> members = part.place();
            OverlapRemoval.spread(members);
            placed.add(members);
        }
        return PartPacking.pack(placed, margin);
    }

    private static int root(int box, int[] parents) {
        int root = box;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
