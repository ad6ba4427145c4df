package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets its cause and a remedy, and changes nothing. */
class ErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            percolate('person', 'FRIEND', 3) => No label 'person'. Did you mean 'Person'?
            percolate('Person', ['FRIEND', 'FREIND'], 3) => No relationship type 'FREIND'. Did you mean 'FRIEND'?
            percolate('Spaceship', 'FRIEND', 3) => No label 'Spaceship'. Use
            percolate(null, 'FRIEND', 3) => nodeLabel must be a name, a list of names or '*' unless there is a query, not null.
            percolate('Person', [], 3) => relationshipType must be a string or a list of strings, not an empty list.
            percolate(5, 'FRIEND', 3) => nodeLabel must be a string or a list of strings, not 5.
            percolate('Person', 'FRIEND', 1) => k must be a whole number of 2 or more, not 1.
            percolate('Person', 'FRIEND', 3.5) => k must be a whole number of 2 or more, not 3.5.
            percolate('Person', 'FRIEND', '3') => k must be a whole number of 2 or more, not the string '3'.
            percolate('Person', 'FRIEND', null) => k must be a whole number of 2 or more, not null.
            percolate(@, 3, {concurency: 2}) => No configuration key 'concurency'. Did you mean 'concurrency'?
            percolate(@, 3, {concurrency: 0}) => concurrency must be a whole number of 1 or more, not 0.
            percolate(@, 3, {algorithm: 'bloomtre'}) => No algorithm 'bloomtre'. Did you mean 'bloomTree'?
            percolate(@, 3, {direction: true}) => direction must be one of 'any', 'directed', 'mutual', not true.
            percolate(@, 3, {maxK: 4}) => maxK does not apply to this call. Remove it, or call cliqueperc.percolateAll.
            percolate(@, 3, {writeAs: 'labels'}) => writeAs does not apply to this call. Remove it, or call a .write
            percolateAll(@, {minK: 5, maxK: 4}) => maxK must be at least minK, which is 5, not 4.
            percolateAll(@, {relationshipWeightProperty: 'weight', intensity: 1}) => Weighted levels do not nest
            percolate(@, 3, {relationshipWeightProperty: 'wieght'}) => No property 'wieght'. Did you mean 'weight'?
            percolate(@, 3, {minWeight: 1}) => minWeight applies only with relationshipWeightProperty, a query or
            percolate(@, 3, {aggregation: 'count', minWeight: 2, maxWeight: 1}) => maxWeight must be at least minWeight
            percolate(@, 3, {aggregation: 'count', minWeight: 0.0 / 0.0}) => minWeight must be a finite number, not NaN.
            percolate(@, 3, {intensity: 0.1}) => An intensity needs weights.
            percolate(@, 3, {aggregation: 'count', intensity: -1}) => intensity must be 0 or more
            percolate(@, 3, {intensityVariant: 'cfinder'}) => intensityVariant applies only with an intensity.
            percolate(@, 3, {direction: 'directed', algorithm: 'pivotTree'}) => algorithm 'pivotTree' cannot honour direction
            percolate(@, 3, {aggregation: 'count', intensity: 1, algorithm: 'bloomTree'}) => cannot honour an intensity
            percolate.sweep(@, 3, [], {aggregation: 'count'}) => intensities must be a list of 1 to 10000 numbers
            percolate.sweep(@, 3, [1, null], {aggregation: 'count'}) => Each intensity must be a finite number, not null.
            cliques(@, {direction: 'directed'}) => applies to communities, not to maximal cliques
            communitiesOf(null, @, 3) => node must be a node, not null.
            percolate(@, 3, {query: 'RETURN 1'}) => nodeLabel must be null or '*' when a query selects the graph
            percolate(@, 3, {parameters: {a: 1}}) => parameters applies only with a query.
            percolate('*', '*', 3, {query: 'MATCH (a)-->(b) RETURN a, b'}) => returns [a, b] but no column 'source'
            percolate('*', '*', 3, {query: 'MATCH (source)-[r]->(target) RETURN *'}) => column 'r' has no meaning
            percolate('*', '*', 3, {query: 'MATCH (source)-->(target) RETURN *', minWeight: 1}) => no column 'weight'
            percolate('*', '*', 3, {query: 'RETURN true AS source, 2 AS target'}) => 'source' in row 1 of the query must be a node, or the id() or elementId() of one, not true.
            percolate('*', '*', 3, {query: 'MATCH (source)-->(target) RETURN *, "x" AS weight'}) => is the string 'x'
            percolate('*', '*', 3, {query: 'MATCH (a RETURN a'}) => The query is not valid
            percolate('*', '*', 3, {query: 'EXPLAIN MATCH (source)-->(target) RETURN *'}) => EXPLAIN
            percolate('*', '*', 3, {query: 'CREATE (source)-[:X]->(target) RETURN *'}) => must be read-only
            percolate.write('*', '*', 3, {name: 'x', query: 'MATCH (source)-->(target) SET source.a = 1 RETURN *'}) => must be read-only
            percolate.write('*', '*', 3, {name: 'x', query: 'CALL cliqueperc.clear("y") YIELD name MATCH (source)-->(target) RETURN source, target'}) => must be read-only
            percolate.write('*', '*', 3, {query: 'MATCH (source)-->(target) RETURN *'}) => A result from a query needs a name.
            percolate.write(@, 3, {writeAs: ['labels', 'propery']}) => No writeAs 'propery'. Did you mean 'property'?
            percolate.write(@, 3, {writeProperty: 'c'}) => writeProperty applies only with writeAs 'property'.
            percolate.write(@, 3, {writeRelationshipType: 'OVERLAPS'}) => a type other than those that link communities
            percolate.write(@, 3, {name: ''}) => name must be a string that is not empty
            percolate.write(@, 3, {batchSize: 0}) => batchSize must be a whole number of 1 or more, not 0.
            percolate.write(@, 3, {force: 'yes'}) => force must be true or false
            percolate(@, 3, {via: 'Persn'}) => No label 'Persn'. Did you mean 'Person'?
            percolate(@, 3, {maxViaDegree: 5}) => maxViaDegree applies only with via.
            percolate(@, 3, {via: 'Person', relationshipWeightProperty: 'weight'}) => a pair's weight is how many nodes it shares
            percolate(@, 3, {via: 'Person', aggregation: 'min'}) => aggregation does not apply to via
            percolate(@, 3, {via: 'Person', direction: 'mutual'}) => direction does not apply to via
            percolate('*', '*', 3, {via: 'Person', query: 'RETURN 1'}) => via does not apply to a query
            percolate(@, 3, {gdsGraph: 'friends'}) => gdsGraph needs the Graph Data Science plugin
            percolate(@, 3, {window: 7}) => Remove it, or call cliqueperc.track.
            percolate(@, 3, {assignLeftovers: true}) => Remove it, or call cliqueperc.percolate.memberships.
            percolate.write(@, 3, {assignLeftovers: true}) => assignLeftovers applies only with writePrimaryProperty
            percolate.write(@, 3, {writePrimaryProperty: 'c', writeCountProperty: 'c'}) => must differ
            percolate.write(@, 3, {writeCountProperty: '_cliqueperc'}) => a name that does not begin with _cliqueperc
            cliques(@, {exactSize: 3, minSize: 3}) => minSize does not apply to an exactSize
            cliquesOf(null, @) => node must be a node, not null.
            communitiesOf([1], @, 3) => Each item of node must be a node, not 1.
            clear(null) => name must be a string
            """)
    void isRefused(String call, String message) {
        Cypher db = TestDatabase.empty();
        db.load(new TestGraph().cliqueOn(0, 3));
        List<Map<String, Object>> before = db.snapshot();
        assertThat(db.error("CALL cliqueperc." + call.replace("@", "'Person', 'FRIEND'")))
                .contains(message);
        assertThat(db.snapshot()).isEqualTo(before);
    }
}
