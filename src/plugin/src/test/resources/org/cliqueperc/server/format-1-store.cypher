// How format-1-store.zip was made: these statements ran on an empty Neo4j 5.26.30 with the jar of commit 919d713, and
// the data folder was zipped after a clean shutdown. Both files are frozen.

// Each label has the triangles 0 1 2, 2 3 4, 4 5 6 and 0 7 8. Whole also has the clique 9 10 11 12.
UNWIND ['Whole', 'Marked', 'Listed', 'Sharing', 'Renamed', 'Halted', 'Reused'] AS label
CALL (label) {
  UNWIND range(0, CASE label WHEN 'Whole' THEN 12 ELSE 8 END) AS id CREATE (n:$(label) {id: id}) WITH collect(n) AS p
  UNWIND [[0, 1, 2], [2, 3, 4], [4, 5, 6], [0, 7, 8], [9, 10, 11, 12]] AS clique
  UNWIND clique AS i UNWIND clique AS j WITH p[i] AS a, p[j] AS b WHERE i < j AND j < size(p)
  CREATE (a)-[:FRIEND]->(b)
};
CALL cliqueperc.percolateAll.write('Whole', 'FRIEND', {name: 'whole', writeAs: ['relationships', 'labels', 'property'], writeLabelPrefix: 'W', writeProperty: 'w'});
CALL cliqueperc.percolate.write('Marked', 'FRIEND', 3, {name: 'marked', writeAs: ['labels', 'property'], writeLabelPrefix: 'M', writeProperty: 'm'});
CALL cliqueperc.percolate.write('Listed', 'FRIEND', 3, {name: 'listed', writeAs: 'property', writeProperty: 'shared'});
CALL cliqueperc.percolate.write('Sharing', 'FRIEND', 3, {name: 'sharing', writeAs: 'property', writeProperty: 'shared'});
CALL cliqueperc.percolate.write('Renamed', 'FRIEND', 3, {name: 'renamed'});
MATCH (c:CliqueCommunity {name: 'renamed', communityId: 1}) SET c.name = 'The founders';

// The constraint makes this write fail among its properties, which leaves it unfinished.
CREATE CONSTRAINT halt FOR (n:Halted) REQUIRE n.h IS UNIQUE;
CALL cliqueperc.percolate.write('Halted', 'FRIEND', 3, {name: 'halted', writeAs: ['labels', 'property'], writeLabelPrefix: 'H', writeProperty: 'h', batchSize: 1});
DROP CONSTRAINT halt;

// The members are deleted. After a restart, nine new nodes take their ids, and get equal labels and properties: three
// from a later result, and the others by hand.
CALL cliqueperc.percolate.write('Reused', 'FRIEND', 3, {name: 'reused', writeAs: ['labels', 'property'], writeLabelPrefix: 'R', writeProperty: 'r'});
MATCH (n:Reused) WITH n, id(n) AS formerId, n.id AS id DETACH DELETE n RETURN id, formerId;
UNWIND range(1, 100) AS i CREATE (:Spare);
MATCH (n:Spare) WHERE id(n) IN $formerIds SET n:Newcomer, n.id = [i IN range(0, 8) WHERE $formerIds[i] = id(n)][0] REMOVE n:Spare;
MATCH (n:Spare) DELETE n;
MATCH (a:Newcomer), (b:Newcomer) WHERE a.id < b.id <= 2 CREATE (a)-[:FRIEND]->(b);
CALL cliqueperc.percolate.write('Newcomer', 'FRIEND', 3, {name: 'later', writeAs: ['labels', 'property'], writeLabelPrefix: 'R', writeProperty: 'r'});
MATCH (a:Newcomer {id: 3}), (b:Newcomer {id: 5}), (c:Newcomer {id: 7})
SET a:R_k3_2, b.r = [3], c:R_k3_1, c.r = [1] CREATE (a)-[:KNOWS]->(b);
