package org.cliqueperc.cli.write;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.WordUtils;

/** Prints communities by their members' names, and who belongs to several. */
public final class CommunityReport {
    public record Community(long id, List<String> names) {}

    private static final int SHORT_LIST = 20;
    private static final int LINE_WIDTH = 96;
    private static final Comparator<Map.Entry<String, List<Long>>> BUSIEST_FIRST =
            Comparator.<Map.Entry<String, List<Long>>>comparingInt(
                            member -> -member.getValue().size())
                    .thenComparing(Map.Entry::getKey);

    private final PrintWriter out;
    private final int limit;

    public CommunityReport(PrintWriter out, boolean complete) {
        this.out = out;
        this.limit = complete ? Integer.MAX_VALUE : SHORT_LIST;
    }

    public void print(int k, List<Community> communities) {
        if (communities.isEmpty()) {
            out.println("No communities: no " + k + " nodes are all linked to each other."
                    + (k > 2 ? " Try a lower -k." : ""));
            return;
        }
        out.println(communities.size() + (communities.size() == 1 ? " community" : " communities") + " at k = " + k);
        communities.stream().limit(limit).forEach(this::printMembers);
        printRemainder(communities.size());
        out.println();
        printBridges(communities);
    }

    private void printMembers(Community community) {
        List<String> names = community.names();
        String shown = names.stream().sorted().limit(limit).map(Text::printable).collect(joining(", "));
        printWrapped("#" + community.id() + " (" + names.size() + " members): " + shown + rest(names.size()));
    }

    private void printBridges(List<Community> communities) {
        Map<String, List<Long>> memberships = new HashMap<>();
        for (Community community : communities) {
            for (String name : community.names()) {
                memberships.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(community.id());
            }
        }
        List<Map.Entry<String, List<Long>>> bridges = memberships.entrySet().stream()
                .filter(member -> member.getValue().size() > 1)
                .sorted(BUSIEST_FIRST)
                .toList();
        out.println(bridges.size() + " in several communities");
        bridges.stream().limit(limit).forEach(bridge -> printBridge(bridge.getKey(), bridge.getValue()));
        printRemainder(bridges.size());
    }

    private void printBridge(String name, List<Long> ids) {
        String shown = ids.stream().limit(limit).map(id -> "#" + id).collect(joining(", "));
        printWrapped(Text.printable(name) + ": " + shown + rest(ids.size()));
    }

    private String rest(int count) {
        return count > limit ? " and " + (count - limit) + " more" : "";
    }

    private void printWrapped(String line) {
        out.println("  " + WordUtils.wrap(line, LINE_WIDTH, System.lineSeparator() + "     ", false));
    }

    private void printRemainder(int count) {
        if (count > limit) {
            out.println("  and " + (count - limit) + " more; --all prints everything");
        }
    }
}
