package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the nodes as they first appear. They are told apart by id, and shown by label. */
final class NodeNames {
    /** Ids from 0 up to this are positions in an array, which then takes at most 128 MiB, and all others are hashed. */
    private static final int MOST_SLOTS = 1 << 25;

    private static final int MOST_DIGITS = 8;
    private static final int PAGE_BITS = 8;

    private final Map<String, Integer> hashed = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();

    /** For an id that is a small number, its node plus 1, or 0. A page is made when it is first needed. */
    private final int[][] slots = new int[MOST_SLOTS >> PAGE_BITS][];

    int node(String id) {
        return id.length() <= MOST_DIGITS ? node(id.toCharArray(), 0, id.length()) : hashedNode(id);
    }

    /** Large edge lists have numbers for ids, and one that has been met before costs no string and no hash. */
    int node(char[] text, int start, int end) {
        int id = plainNumber(text, start, end);
        if (id < 0 || id >= MOST_SLOTS) {
            return hashedNode(new String(text, start, end - start));
        }
        int[] page = slots[id >> PAGE_BITS];
        if (page == null) {
            page = new int[1 << PAGE_BITS];
            slots[id >> PAGE_BITS] = page;
        }
        int slot = id & ((1 << PAGE_BITS) - 1);
        if (page[slot] == 0) {
            ids.add(new String(text, start, end - start));
            page[slot] = ids.size();
        }
        return page[slot] - 1;
    }

    void label(int node, String label) {
        if (!label.isBlank()) {
            labels.put(node, label.strip());
        }
    }

    List<String> ids() {
        return ids;
    }

    /** Those of the given nodes, in their order. */
    NodeNames only(int[] nodes) {
        NodeNames kept = new NodeNames();
        for (int node : nodes) {
            kept.ids.add(ids.get(node));
            kept.label(kept.ids.size() - 1, labels.getOrDefault(node, ""));
        }
        return kept;
    }

    /** Namesakes stay apart in every output, as "Smith (17)" and "Smith (42)". */
    List<String> distinctNames() {
        if (labels.isEmpty()) {
            return ids;
        }
        List<String> names = new ArrayList<>(ids);
        labels.forEach(names::set);
        Set<String> taken = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        names.stream().filter(name -> !taken.add(name)).forEach(repeated::add);
        for (int node = 0; node < names.size(); node++) {
            if (repeated.contains(names.get(node))) {
                do {
                    names.set(node, names.get(node) + " (" + ids.get(node) + ")");
                } while (!taken.add(names.get(node)));
            }
        }
        return names;
    }

    private int hashedNode(String id) {
        Integer known = hashed.get(id);
        if (known != null) {
            return known;
        }
        hashed.put(id, ids.size());
        ids.add(id);
        return ids.size() - 1;
    }

    /** Negative unless the text is digits without a leading zero, since 07 and 7 are two nodes. */
    private static int plainNumber(char[] text, int start, int end) {
        if (end == start || end - start > MOST_DIGITS || (text[start] == '0' && end - start > 1)) {
            return -1;
        }
        int number = 0;
        for (int i = start; i < end; i++) {
            int digit = text[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
