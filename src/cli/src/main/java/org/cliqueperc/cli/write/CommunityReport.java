package org.cliqueperc.cli.write;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;

/** Prints communities by their members' names, and who belongs to several. */
public final class CommunityReport {
    public record Community(long id, List<String> names) {}

    /** The members are positions in a list of names, and the suffix follows their count. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(long id, String suffix, int[] members) {}

    private static final int SHORT_LIST = 20;
    private static final int LINE_WIDTH = 96;

    private final PrintWriter out;
    private final int limit;

    public CommunityReport(PrintWriter out, boolean complete) {
        this.out = out;
        this.limit = complete ? Integer.MAX_VALUE : SHORT_LIST;
    }

    /** The sentence for a level without communities. */
    public static String noClique(int k, boolean suggestsLowerK) {
        return "No communities: no " + k + " nodes are all linked to each other."
                + (suggestsLowerK && k > 2 ? " Try a lower -k." : "");
    }

    /** For communities that a database has returned. */
    public void print(int k, List<Community> communities) {
        if (communities.isEmpty()) {
            out.println(noClique(k, true));
            return;
        }
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Community community : communities) {
            community.names().forEach(name -> numbers.putIfAbsent(name, numbers.size()));
            entries.add(new Entry(
                    community.id(),
                    "",
                    community.names().stream().mapToInt(numbers::get).toArray()));
        }
        print(
                Text.count(entries.size(), "community", "communities") + " at k = " + k,
                entries,
                List.copyOf(numbers.keySet()));
    }

    /** The findings must have a community. */
    public void print(Findings findings) {
        IntLists communities = findings.communities();
        boolean isBest = findings.best() != null;
        List<Entry> entries = new ArrayList<>(communities.count());
        for (int id = 0; id < communities.count(); id++) {
            entries.add(new Entry(id, isBest ? ", k = " + findings.kOf(id) : "", communities.toArray(id)));
        }
        Double intensity = findings.intensity();
        String heading = isBest
                ? Text.count(entries.size(), "best community", "best communities") + " across k"
                : Text.count(entries.size(), "community", "communities") + " at k = "
                        + findings.chosen().k() + (intensity == null ? "" : " and intensity " + Text.number(intensity));
        print(heading, entries, findings.names());
    }

    private void print(String heading, List<Entry> entries, List<String> names) {
        Comparator<Integer> byName = (a, b) -> names.get(a).compareTo(names.get(b));
        out.println(heading);
        for (Entry entry : entries.subList(0, Math.min(limit, entries.size()))) {
            StringJoiner shown = new StringJoiner(", ");
            for (int member : first(entry.members, byName)) {
                shown.add(Text.printable(names.get(member)));
            }
            int size = entry.members.length;
            printWrapped("#" + entry.id + " (" + size + " members" + entry.suffix + "): " + shown + rest(size));
        }
        printRemainder(entries.size());
        out.println();
        printBridges(entries, names, byName);
    }

    private void printBridges(List<Entry> entries, List<String> names, Comparator<Integer> byName) {
        int[] counts = new int[names.size()];
        for (Entry entry : entries) {
            for (int member : entry.members) {
                counts[member]++;
            }
        }
        int[] bridges = IntStream.range(0, counts.length)
                .filter(node -> counts[node] > 1)
                .toArray();
        List<Integer> shown =
                first(bridges, (a, b) -> counts[a] != counts[b] ? counts[b] - counts[a] : byName.compare(a, b));
        StringJoiner[] ids = new StringJoiner[names.size()];
        for (int node : shown) {
            ids[node] = new StringJoiner(", ");
        }
        int[] listed = new int[names.size()];
        for (Entry entry : entries) {
            for (int member : entry.members) {
                if (ids[member] != null && listed[member]++ < limit) {
                    ids[member].add("#" + entry.id);
                }
            }
        }
        out.println(bridges.length + " in several communities");
        for (int node : shown) {
            printWrapped(Text.printable(names.get(node)) + ": " + ids[node] + rest(counts[node]));
        }
        printRemainder(bridges.length);
    }

    /** The nodes that are shown, in order. A giant community is not sorted for the sake of its first few names. */
    private List<Integer> first(int[] nodes, Comparator<Integer> order) {
        PriorityQueue<Integer> lastOnTop = new PriorityQueue<>(order.reversed());
        for (int node : nodes) {
            if (lastOnTop.size() < limit) {
                lastOnTop.add(node);
            } else if (order.compare(node, lastOnTop.element()) < 0) {
                lastOnTop.remove();
                lastOnTop.add(node);
            }
        }
        List<Integer> first = new ArrayList<>(lastOnTop);
        first.sort(order);
        return first;
    }

    private String rest(int count) {
        return count > limit ? " and " + (count - limit) + " more" : "";
    }

    /** It breaks at spaces only, so a very long name stays whole. */
    private void printWrapped(String text) {
        int start = 0;
        while (start < text.length()) {
            int end = text.length() - start <= LINE_WIDTH ? text.length() : text.lastIndexOf(' ', start + LINE_WIDTH);
            if (end <= start) {
                int space = text.indexOf(' ', start + LINE_WIDTH);
                end = space < 0 ? text.length() : space;
            }
            out.println((start == 0 ? "  " : "     ") + text.substring(start, end));
            start = end + 1;
        }
    }

    private void printRemainder(int count) {
        if (count > limit) {
            out.println("  and " + (count - limit) + " more; --all prints everything");
        }
    }
}
