package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the nodes as they first appear. They are told apart by id, and shown by label. */
final class NodeNames {
    /** Ids up to this many digits are looked up as numbers. */
    private static final int MOST_DIGITS = 9;

    /** The array of numeric ids may always be this long, and beyond that so many times the number of nodes. */
    private static final int FREE_SLOTS = 1 << 23;

    private static final int SLOTS_PER_NODE = 16;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();

    /** A cache in front of {@link #numbers}: for an id that is a plain number, its node plus 1, or 0 if not known. */
    private int[] byNumericId = {};

    int node(String id) {
        Integer known = numbers.putIfAbsent(id, ids.size());
        if (known != null) {
            return known;
        }
        ids.add(id);
        return ids.size() - 1;
    }

    /** Large edge lists have numbers for ids, and one that has been met before costs no string and no hash. */
    int node(char[] text, int start, int end) {
        int id = plainNumber(text, start, end);
        if (id >= 0 && id < byNumericId.length && byNumericId[id] > 0) {
            return byNumericId[id] - 1;
        }
        return lookUp(new String(text, start, end - start), id);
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

    private int lookUp(String id, int numericId) {
        int node = node(id);
        if (numericId >= byNumericId.length && numericId < FREE_SLOTS + (long) SLOTS_PER_NODE * ids.size()) {
            byNumericId = Arrays.copyOf(byNumericId, 2 * numericId + 1);
        }
        if (numericId >= 0 && numericId < byNumericId.length) {
            byNumericId[numericId] = node + 1;
        }
        return node;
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
