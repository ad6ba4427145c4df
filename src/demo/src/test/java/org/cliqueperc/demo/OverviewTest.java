package org.cliqueperc.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.write.CommunityReport.Community;
import org.junit.jupiter.api.Test;

/** {@link DemoTest} runs the queries. */
class OverviewTest {
    static List<Community> disjoint(int communities, int size) {
        return IntStream.range(0, communities)
                .mapToObj(id -> new Community(
                        id, IntStream.range(0, size).mapToObj(i -> id + "-" + i).toList()))
                .toList();
    }

    @Test
    void showsEverythingThatBrowserCanDraw() {
        assertThat(Overview.of(3, disjoint(20, 14)).query()).doesNotContain("LIMIT");
    }

    @Test
    void leavesOutMembersBeforeCommunitiesAndSaysSo() {
        assertThat(Overview.of(3, disjoint(22, 500)).scope()).startsWith("all 22 communities with at most 12 ");
        assertThat(Overview.of(3, disjoint(900, 3)).scope()).startsWith("the 150 largest of 900 communities");
    }
}
