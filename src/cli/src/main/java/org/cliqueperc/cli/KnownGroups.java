package org.cliqueperc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.write.MeasuredLevel.Agreement;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.F1;
import org.cliqueperc.measure.Nmi;

/** The groups of {@code --truth}. A member that the graph lacks stays in its group, as a node that was not found. */
final class KnownGroups {
    /** A table of memberships that this program has written begins so. */
    private static final List<String> OWN_HEADER = List.of("node", "k", "communityId");

    private final Map<String, Integer> vertices = new HashMap<>();
    private final BitSet members = new BitSet();
    private final IntLists groups;
    private final int graphSize;
    private final String layout;
    private int vertexCount;

    /** The file names nodes as the graph shows them, or by their ids there. */
    KnownGroups(Path file, List<List<String>> rows, InputGraph input, Job job) {
        graphSize = input.names().size();
        vertexCount = graphSize;
        for (List<String> keys : List.of(input.names(), input.ids())) {
            for (int vertex = 0; vertex < graphSize; vertex++) {
                vertices.putIfAbsent(keys.get(vertex), vertex);
            }
        }
        List<List<String>> filled = rows.stream()
                .map(KnownGroups::withoutPadding)
                .filter(row -> !row.isEmpty())
                .toList();
        int groupColumn = groupColumn(filled);
        layout = groupColumn < 0 ? "one a line" : "as rows of a node and its group";
        groups = new IntLists(job.memory());
        for (List<String> group : groupColumn < 0 ? filled : byGroup(filled, groupColumn)) {
            add(group);
        }
        if (members.isEmpty() || members.nextSetBit(0) >= graphSize) {
            throw new InputException("--truth " + file + " names no node of the graph"
                    + (graphSize == 0 ? "" : ", such as '" + input.names().get(0) + "'")
                    + ". Give one group a line, or rows of a node and its group.");
        }
    }

    /** One line on how the file was read. */
    String summary() {
        int strangers = vertexCount - graphSize;
        return "Read " + Text.count(groups.count(), "known group") + " of " + Text.count(members.cardinality(), "node")
                + ", " + layout + "."
                + (strangers == 0 ? "" : " The graph lacks " + strangers + " of those nodes, which lowers the scores.");
    }

    /** As in the function {@code cliqueperc.nmi}, the nodes are those of either cover. */
    Agreement compare(IntLists communities, Job job) {
        BitSet either = (BitSet) members.clone();
        for (int at = 0; at < communities.itemCount(); at++) {
            either.set(communities.item(at));
        }
        return new Agreement(
                F1.between(communities, groups, vertexCount, job),
                Nmi.MAX.between(communities, groups, vertexCount, either.cardinality(), job));
    }

    /** A spreadsheet fills up short rows with empty cells. */
    private static List<String> withoutPadding(List<String> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isBlank()) {
            width--;
        }
        return row.subList(0, width);
    }

    /** Returns -1 if each row is a group. In a table, a node without a group has a row of its own. */
    private static int groupColumn(List<List<String>> rows) {
        int last = OWN_HEADER.size() - 1;
        if (!rows.isEmpty()
                && rows.get(0).size() > last
                && rows.get(0).subList(0, last + 1).equals(OWN_HEADER)) {
            return last;
        }
        return rows.stream().mapToInt(List::size).max().orElse(0) == 2 ? 1 : -1;
    }

    /** A first row that names no node, and a group that no other row has, is the header. */
    private Collection<List<String>> byGroup(List<List<String>> rows, int column) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (List<String> row : rows) {
            if (row.size() > column && !row.get(column).isBlank()) {
                byName.computeIfAbsent(row.get(column), unused -> new ArrayList<>())
                        .add(row.get(0));
            }
        }
        List<String> first = rows.get(0);
        if (first.size() > column && !vertices.containsKey(first.get(0))) {
            byName.remove(first.get(column), List.of(first.get(0)));
        }
        return byName.values();
    }

    private void add(List<String> group) {
        int[] numbers = group.stream()
                .filter(name -> !name.isBlank())
                .mapToInt(name -> vertices.computeIfAbsent(name, stranger -> vertexCount++))
                .sorted()
                .distinct()
                .toArray();
        for (int number : numbers) {
            members.set(number);
        }
        if (numbers.length > 0) {
            groups.addList(numbers, 0, numbers.length);
        }
    }
}
