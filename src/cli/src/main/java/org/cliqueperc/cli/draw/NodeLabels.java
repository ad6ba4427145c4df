package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names as pictures show them. A long one is cut, but keeps the part that tells it from the others. */
final class NodeLabels {
    /** The width of a label, in font sizes, unless it needs more to be distinct. About 22 Latin letters fit. */
    private static final double USUAL_ROOM = 12;

    /** The share of the room for the start of a name whose middle is cut. */
    private static final double SHARE_OF_THE_START = 0.3;

    private static final String CUT = "…";

    private final List<String> names;
    private final Map<Integer, String> shortened = new HashMap<>();

    NodeLabels(List<String> names) {
        this.names = names;
        List<Integer> tooLong = new ArrayList<>();
        for (int node = 0; node < names.size(); node++) {
            if (names.get(node).length() > USUAL_ROOM && width(names.get(node)) > USUAL_ROOM) {
                tooLong.add(node);
            }
        }
        tooLong.sort(Comparator.comparing(names::get));
        for (double room = USUAL_ROOM; !tooLong.isEmpty(); room *= 1.5) {
            tooLong = shorten(tooLong, room);
        }
    }

    String name(int node) {
        return names.get(node);
    }

    String label(int node) {
        return shortened.getOrDefault(node, names.get(node));
    }

    /** An estimate in font sizes, since the font is the viewer's. East Asian characters and emoji are square. */
    static double width(String text) {
        double width = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            width += width(text.codePointAt(at));
        }
        return width;
    }

    private static double width(int code) {
        if (code >= 0x2E80 || code == '…' || (code >= 0x1100 && code < 0x1200)) {
            return 1;
        }
        return Character.isUpperCase(code) || code == 'm' || code == 'w' ? 0.74 : 0.55;
    }

    /** Takes the nodes in the order of their names, and returns those whose labels are still alike. */
    private List<Integer> shorten(List<Integer> nodes, double room) {
        Map<String, Integer> uses = new HashMap<>();
        List<Integer> cut = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            String name = names.get(nodes.get(i));
            if (width(name) <= room) {
                shortened.remove(nodes.get(i));
                continue;
            }
            // In sorted order, the names that share the longest start with this one are next to it.
            int common = Math.max(
                    i > 0 ? commonStart(name, names.get(nodes.get(i - 1))) : 0,
                    i + 1 < nodes.size() ? commonStart(name, names.get(nodes.get(i + 1))) : 0);
            String label = cutAround(name, common, room);
            shortened.put(nodes.get(i), label);
            uses.merge(label, 1, Integer::sum);
            cut.add(nodes.get(i));
        }
        cut.removeIf(node -> uses.getOrDefault(label(node), 0) == 1);
        return cut;
    }

    private static int commonStart(String a, String b) {
        return Math.max(0, Arrays.mismatch(a.toCharArray(), b.toCharArray()));
    }

    /** Keeps the start of the name, and the character at {@code telling} with what surrounds it. */
    private static String cutAround(String name, int telling, double room) {
        int end = reach(name, 0, room - 1);
        if (telling < end) {
            return name.substring(0, end).stripTrailing() + CUT;
        }
        int startEnd = reach(name, 0, SHARE_OF_THE_START * room);
        double rest = (1 - SHARE_OF_THE_START) * room - 1;
        // The second piece starts early enough to fill its room, and to show what leads up to the difference.
        int from = Math.min(reachBack(name, name.length(), rest), reachBack(name, telling, rest / 3));
        int to = reach(name, from, rest);
        return name.substring(0, startEnd).stripTrailing()
                + CUT
                + name.substring(from, to).strip()
                + (to < name.length() ? CUT : "");
    }

    /** Where the longest piece that starts at {@code from} and fits the room ends. */
    private static int reach(String name, int from, double room) {
        int end = from;
        double used = 0;
        while (end < name.length() && used + width(name.codePointAt(end)) <= room + 1e-9) {
            used += width(name.codePointAt(end));
            end = name.offsetByCodePoints(end, 1);
        }
        return end;
    }

    /** Where the longest piece that ends at {@code to} and fits the room starts. */
    private static int reachBack(String name, int to, double room) {
        int start = to;
        double used = 0;
        while (start > 0 && used + width(name.codePointBefore(start)) <= room) {
            used += width(name.codePointBefore(start));
            start = name.offsetByCodePoints(start, -1);
        }
        return start;
    }
}
