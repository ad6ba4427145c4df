package org.cliqueperc.percolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Runs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CanonicalOrderTest {
    @AutoClose
    private final Job job = Runs.job(1);

    private List<String> rowsWithChildrenUnder(int... parents) {
        Level twins = Level.withoutParents(3, Runs.intLists(cover("0 1 2 3 4 5 | 0 1 2 3 4 5"), job));
        Level children = new Level(4, Runs.intLists(cover("2 3 4 5 | 0 1 2 3"), job), parents);
        return Runs.rows(CanonicalOrder.of(List.of(twins, children), 0, job));
    }

    @Test
    void communitiesWithTheSameMembersGetTheSameIdsWhicheverWasFoundFirst() {
        assertThat(rowsWithChildrenUnder(0, 1)).isEqualTo(rowsWithChildrenUnder(1, 0));
        assertThat(rowsWithChildrenUnder(0, 0))
                .isEqualTo(rowsWithChildrenUnder(1, 1))
                .isNotEqualTo(rowsWithChildrenUnder(0, 1));
    }
}
