package org.cliqueperc.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.LevelTable;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/** What the page's script reads: a picture for each view, and JSON whose form {@code script/data.js} declares. */
final class PageData {
    private final Findings findings;
    private final NodeLabels labels;
    private final List<Level> levels;
    private final View[] views;

    private record View(String picture, String json) {}

    /** Draws a view of each level, and a last one of the best communities if they were chosen. */
    PageData(Findings findings, Job job) {
        this.findings = findings;
        this.labels = new NodeLabels(findings.names());
        this.levels = new ArrayList<>(findings.levels());
        if (!levels.contains(findings.chosen())) {
            levels.add(findings.chosen());
        }
        BestCommunities best = bestOf(findings, job);
        this.views = new View[levels.size() + (best == null ? 0 : 1)];
        job.forEachDescending("drawing", views.length, () -> index -> {
            try (Job scratch = job.scope()) {
                views[index] = best != null && index == levels.size() ? ofBest(best, scratch) : ofLevel(index, scratch);
            }
        });
    }

    /** With one level there is nothing to choose from, unless the user asked for it. */
    private static @Nullable BestCommunities bestOf(Findings findings, Job job) {
        return findings.best() != null || findings.levels().size() < 2
                ? findings.best()
                : BestCommunities.choose(findings.graph(), findings.levels(), Integer.MAX_VALUE, job);
    }

    /** The pictures, in the order of the views. */
    List<String> pictures() {
        return Arrays.stream(views).map(View::picture).toList();
    }

    String json() {
        List<String> names = findings.names();
        StringJoiner shortened = new StringJoiner(",", "{", "}");
        for (int node = 0; node < names.size(); node++) {
            if (!labels.label(node).equals(names.get(node))) {
                shortened.add("\"" + node + "\":" + Text.json(labels.label(node)));
            }
        }
        boolean hasBest = views.length > levels.size();
        return "{\"title\":" + Text.json(findings.title())
                + ",\"chosen\":" + levels.indexOf(findings.chosen())
                + ",\"recommended\":" + findings.recommended()
                + ",\"opensOnBest\":" + (findings.best() != null)
                + ",\"mostDrawnInside\":" + MemberLinks.MOST_MEMBERS
                + ",\"edgeRule\":" + Text.json(findings.edgeRule())
                + ",\"headings\":" + strings(LevelTable.HEADINGS)
                + ",\n\"names\":" + strings(names)
                + ",\n\"labels\":" + shortened
                + ",\n\"best\":" + (hasBest ? views[levels.size()].json : "null")
                + ",\n\"levels\":" + array(levels.size(), index -> views[index].json + "\n") + "}";
    }

    private View ofLevel(int index, Job job) {
        Level level = levels.get(index);
        CommunitySet set = new CommunitySet(findings.graph(), level.communities(), job);
        Picture picture = Picture.of(set, labels, job);
        List<String> cells = index < findings.levels().size()
                ? LevelTable.cells(findings, index)
                : List.of(Integer.toString(level.k()), "0");
        MemberLinks links = new MemberLinks(findings.graph(), job);
        String communities = array(set.count(), community -> {
            int[] members = set.bestLinkedFirst(community);
            return "[" + level.parent(community) + ",\"" + links.encodeMissing(members) + "\","
                    + array(members.length, i -> Integer.toString(members[i])) + "]";
        });
        return new View(
                picture.asElement(),
                "{\"k\":" + level.k() + ",\"cells\":" + strings(cells) + ",\"caption\":"
                        + strings(picture.caption("k = " + level.k()))
                        + ",\"communities\":" + communities + "}");
    }

    private View ofBest(BestCommunities best, Job job) {
        Picture picture = Picture.of(new CommunitySet(findings.graph(), best.communities(), job), labels, job);
        return new View(
                picture.asElement(),
                "{\"caption\":" + strings(picture.caption(Picture.BEST_HEADING))
                        + ",\"communities\":"
                        + array(best.count(), id -> "[" + best.k(id) + "," + best.idInLevel(id) + "]") + "}");
    }

    private static String strings(List<String> texts) {
        return array(texts.size(), i -> Text.json(texts.get(i)));
    }

    private static String array(int count, IntFunction<String> element) {
        StringBuilder json = new StringBuilder("[");
        for (int i = 0; i < count; i++) {
            json.append(i > 0 ? "," : "").append(element.apply(i));
        }
        return json.append(']').toString();
    }
}
