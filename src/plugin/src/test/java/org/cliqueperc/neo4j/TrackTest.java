package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliqueperc.testing.EventStream;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TrackOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Value;

class TrackTest {
    private static final String COLUMNS =
            " YIELD window, communityId, trackId, age, event, fate, predecessors, nodes RETURN window, communityId, trackId, age, event, fate, predecessors, COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id }";

    private final Cypher db = TestDatabase.empty();

    /** Four windows, in which one track grows and contracts, one merges, one dies and one splits off. */
    static void loadExample(Cypher db, String timeOfWindow) {
        List<String> windows = List.of(
                "1 2 3 | 5 6 7",
                "1 2 3 | 5 6 7 | 2 3 4 | 8 9 10 11",
                "1 2 3 | 2 3 4 | 3 4 5 | 4 5 6 | 5 6 7 | 8 9 10",
                "1 2 3 | 4 5 6 | 5 6 7");
        db.createInOrder("Person", 12);
        for (int window = 0; window < windows.size(); window++) {
            meet(db, windows.get(window), window, timeOfWindow);
        }
    }

    static void meet(Cypher db, String cliques, int window, String timeOfWindow) {
        db.run(
                "WITH $window AS w UNWIND $cliques AS clique MATCH (a:Person), (b:Person) WHERE a.id IN clique AND b.id IN clique AND a.id < b.id CREATE (a)-[:MET {at: "
                        + timeOfWindow + "}]->(b)",
                "window",
                window,
                "cliques",
                cover(cliques));
    }

    private List<String> rows(String call, Object... parameters) {
        return db.run(call + COLUMNS, parameters).stream()
                .map(row -> TrackOracle.row(
                        row.values().stream().map(Value::asObject).toArray()))
                .toList();
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            w => 1 => 3
            w * 0.1 + 0.0 => 0.1 => 0.3
            w * 1.5 + 0.25 => 1.5 => 4.75
            toString(w * 10) => 10.0 => 30
            1700000000000 + w * 86400000 => 86400000 => 1700259200000
            1700000000000000001 + w => 1 => 1700000000000000004
            date('1500-01-31') + duration({months: w}) => duration('P1M') => 1500-04-30
            toString(date('2024-02-27') + duration({days: w})) => duration('PT24H') => 2024-03-01
            localdatetime('2024-01-01T10:00') + duration({nanoseconds: w}) => duration({nanoseconds: 1}) => 2024-01-01T10:00:00.000000003
            '2024-01-0' + (w + 1) + ' 09:30:00' => duration('P1D') => 2024-01-04T09:30
            datetime('2024-03-29T00:00[Europe/Berlin]') + duration({days: w}) => duration('P1D') => 2024-04-01T00:00+02:00[Europe/Berlin]
            datetime({epochSeconds: w * 3600, timezone: ['+01:00', 'Asia/Tokyo', '-08:00', 'Z'][w]}) => duration('PT1H') => 1970-01-01T04:00+01:00
            ['2024-01-01T00:00Z', '2024-01-01T02:00:00+01:00', '2024-01-01T04:00:00.5+0200', '2024-01-01 04:00+01'][w] => duration('PT1H') => 2024-01-01T03:00Z
            """)
    void workedExampleInEveryKindOfTime(String time, String window, String lastStart) {
        loadExample(db, time);
        String arguments = "('Person', 'MET', 3, {timeProperty: 'at', window: " + window + "})";
        assertThat(rows("CALL cliqueperc.track" + arguments))
                .containsExactly(
                        "[0, 0, 0, 0, birth, continues, [], [1, 2, 3]]",
                        "[0, 1, 1, 0, birth, continues, [], [5, 6, 7]]",
                        "[1, 0, 0, 1, growth, continues, [0], [1, 2, 3, 4]]",
                        "[1, 1, 2, 0, birth, continues, [], [8, 9, 10, 11]]",
                        "[1, 2, 1, 1, steady, merge, [1], [5, 6, 7]]",
                        "[2, 0, 0, 2, growth, continues, [0, 1], [1, 2, 3, 4, 5, 6, 7]]",
                        "[2, 1, 2, 1, contraction, death, [2], [8, 9, 10]]",
                        "[3, 0, 0, 3, contraction, null, [0], [4, 5, 6, 7]]",
                        "[3, 1, 3, 0, split, null, [0], [1, 2, 3]]");
        List<Map<String, Object>> bounds =
                db.rows("CALL cliqueperc.track" + arguments + " YIELD start, end RETURN DISTINCT start, end");
        assertThat(bounds.get(3).get("start"))
                .hasToString(lastStart)
                .isEqualTo(bounds.get(2).get("end"));
    }

    @Test
    void summariesOfTheWorkedExample() {
        loadExample(db, "w");
        assertThat(
                        db.column(
                                "CALL cliqueperc.track.stats('Person', 'MET', 3, {timeProperty: 'at', window: 1}) YIELD trackId, firstWindow, lastWindow, lifetime, meanSize, stationarity RETURN [trackId, firstWindow, lastWindow, lifetime, meanSize, round(stationarity * 84, 9)]"))
                .hasToString(
                        "[[0, 0, 3, 4, 4.5, 53.0], [1, 0, 1, 2, 3.0, 84.0], [2, 1, 2, 2, 3.5, 63.0], [3, 3, 3, 1, 3.0, null]]");
    }

    @Test
    void aDayIsACalendarDayInTheZoneOfFrom() {
        db.createInOrder("Person", 3);
        meet(db, "0 1 2", 0, "datetime('2024-03-31T23:30+02:00')");
        meet(db, "0 1 2", 0, "datetime('2024-03-31T22:30Z')");
        String call =
                "CALL cliqueperc.track('Person', 'MET', 3, {timeProperty: 'at', window: duration($window), from: $from}) YIELD window RETURN window";
        assertThat(db.column(call, "window", "P1D", "from", "2024-03-30T00:00+01:00[Europe/Berlin]"))
                .containsExactly(1L, 2L);
        assertThat(db.column(call, "window", "PT24H", "from", "2024-03-30T00:00+01:00[Europe/Berlin]"))
                .containsExactly(1L);
        assertThat(db.column(call, "window", "P1D", "from", LocalDate.of(2024, 3, 30)))
                .containsExactly(1L, 2L);
    }

    @Slow
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void randomStreamsEqualTheOracle(int seed) {
        Random random = new Random(seed);
        EventStream stream = EventStream.random(20, 50, random);
        db.createInOrder("Person", 20);
        db.run(
                "MATCH (n:Person) WITH n ORDER BY n.id WITH collect(n) AS people UNWIND $events AS e WITH people[e[0]] AS a, people[e[1]] AS b, e CREATE (a)-[:MET {weight: e[2], at: e[3], until: e[4]}]->(b)",
                "events",
                stream.events().stream()
                        .map(e -> Arrays.<Object>asList(e.source(), e.target(), e.weight(), e.time(), e.end()))
                        .toList());
        int window = 3 + random.nextInt(8);
        int step = 2 + random.nextInt(9);
        int from = random.nextInt(20) - 10;
        int to = 35 + random.nextInt(40);
        boolean lasting = seed % 2 == 0;
        String direction = List.of("any", "directed", "mutual").get(seed % 3);
        int leastSum = seed % 4 < 2 ? 0 : 3;
        int minSize = seed % 5 == 4 ? 4 : 0;
        TrackOracle oracle = new TrackOracle(
                stream.windows(from, to, window, step, lasting, leastSum, direction.equals("mutual")),
                3,
                direction.equals("directed"),
                minSize);
        Map<String, Object> config = new HashMap<>(Map.of(
                "window",
                window,
                "step",
                step,
                "from",
                from,
                "to",
                to,
                "direction",
                direction,
                "aggregation",
                "sum",
                "minWeight",
                leastSum,
                "minCommunitySize",
                minSize));
        Map<String, Object> byQuery = new HashMap<>(config);
        byQuery.put(
                "query",
                "MATCH (a)-[r:MET]->(b) RETURN a AS source, id(b) AS target, r.weight AS weight, r.at AS time"
                        + (lasting ? ", r.until AS endTime" : ""));
        config.putAll(Map.of("timeProperty", "at", "relationshipWeightProperty", "weight"));
        config.put("endTimeProperty", lasting ? "until" : null);
        assertThat(rows("CALL cliqueperc.track('Person', 'MET', 3, $config)", "config", config))
                .isNotEmpty()
                .isEqualTo(oracle.rows())
                .isEqualTo(rows("CALL cliqueperc.track(null, null, 3, $config)", "config", byQuery));
    }

    @Test
    void viaTakesItsTimesFromTheSharedNodesAndCountsWithinAWindow() {
        db.createInOrder("Person", 5);
        db.run(
                "UNWIND [[2001, [0, 1, 2]], [2001, [0, 1, 2, 3]], [2002, [0, 1, 2, 3]], [null, [4]]] AS row CREATE (p:Paper {year: row[0]}) WITH * MATCH (a:Person) WHERE a.id IN row[1] CREATE (a)-[:WROTE]->(p)");
        String call =
                "CALL cliqueperc.track('Person', 'WROTE', 3, {via: 'Paper', timeProperty: 'year', window: 1, minWeight: $least})";
        assertThat(rows(call, "least", null))
                .containsExactly(
                        "[0, 0, 0, 0, birth, continues, [], [0, 1, 2, 3]]",
                        "[1, 0, 0, 1, steady, null, [0], [0, 1, 2, 3]]");
        assertThat(rows(call, "least", 2)).containsExactly("[0, 0, 0, 0, birth, death, [], [0, 1, 2]]");
        db.run("MATCH (p:Paper {year: 2002}) REMOVE p.year");
        assertThat(db.error(call, "least", null)).contains("The time of the via node with elementId", "is missing");
    }

    @Slow
    @Test
    void noRelationshipsAndNearlyAMillionEmptyWindows() {
        loadExample(db, "w * 333333");
        assertThat(db.rows("CALL cliqueperc.track.stats('Person', 'MET', 3, {timeProperty: 'at', window: 1})"))
                .hasSize(9);
        db.run("MATCH ()-[r]->() DELETE r");
        assertThat(db.rows("CALL cliqueperc.track('Person', 'MET', 3, {timeProperty: 'at', window: 1})"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            w => window: 1 => Tracking needs timeProperty
            w => @ => Tracking needs window
            w => timeProperty: 'att', window: 1 => No property 'att'. Did you mean 'at'?
            w => @, window: 0 => window must be a positive number or duration
            w => @, window: 1, step: -1 => step must be a positive number or duration
            w => @, window: duration('-P1D') => window must be a positive number or duration
            w => @, window: duration('PT0S') => window must be a positive number or duration
            w => @, window: 'P7D' => as in 3600 or duration('P7D'), not the string 'P7D'
            w => @, window: duration('P7D') => 86400000 in epoch milliseconds
            date() => @, window: 7 => window is a number, but each time is a date. Give a duration
            date() => @, window: duration('PT1H') => whole days or months
            date() => @, window: duration({years: 2000000000}) => ends beyond the calendar
            date() => @, window: duration('P1D'), from: 3 => from must be a date, like the time
            w => @, window: 1, to: date() => to must be a number, like the time
            w => @, window: 1, from: 'monday' => from must be a number, a date, a datetime or an ISO string
            w => @, window: 1, from: 2, to: 1 => to must not be before from
            w * 333334 => @, window: 1 => The times run from 0 to 1000002, which is more than a million steps of 1
            CASE w WHEN 2 THEN null ELSE w END => @, window: 1 => MET relationship with elementId '.+' is missing
            CASE w WHEN 2 THEN '3/4/2020' ELSE w END => @, window: 1 => MET relationship with elementId '.+' is the string '3/4/2020'
            '2023-02-30T10:00' => @, window: 1 => is the string '2023-02-30T10:00'
            0.0 / 0.0 => @, window: 1 => is NaN
            [date(), localdatetime()][w % 2] => @, window: duration('P1D') => MET relationship with elementId '.+' is a .+ but another is a
            w, until: 1 => @, window: 1, endTimeProperty: 'until' => The end time of the MET relationship .+ is before its time
            w => @, window: 1, aggregation: 'count', intensity: 1 => a clique of one window can fail in the union
            w => @, window: 1, gdsGraph: 'g' => gdsGraph does not apply to tracking
            """)
    void isRefused(String time, String config, String message) {
        loadExample(db, time);
        String error = db.error(
                "CALL cliqueperc.track('Person', 'MET', 3, {" + config.replace("@", "timeProperty: 'at'") + "})");
        assertThat(error).containsSubsequence(message.split("\\.\\+", -1));
    }

    @Test
    void aQueryGivesItsTimesAsColumns() {
        loadExample(db, "w");
        String call =
                "CALL cliqueperc.track(null, null, 3, {window: 1, timeProperty: $key, query: 'MATCH (source)-[r]->(target) RETURN source, target' + $more})";
        assertThat(db.error(call, "key", null, "more", "")).contains("no column 'time'");
        assertThat(db.error(call, "key", "at", "more", "")).contains("Return the column 'time'");
        assertThat(db.error(call, "key", null, "more", ", null AS time"))
                .contains("The time of row 1 of the query", "is missing");
    }

    @Test
    void theRestOfTheQueryMayDeleteTheMembers() {
        loadExample(db, "w");
        db.run(
                "CALL cliqueperc.track('Person', 'MET', 3, {timeProperty: 'at', window: 1}) YIELD nodes UNWIND nodes AS n DETACH DELETE n");
        assertThat(db.column("MATCH (n) RETURN n.id")).containsExactly(0L);
    }
}
