// How format-2-store.zip was made: these statements ran on an empty Neo4j 5.26.30 with the jar of commit a5dd2a2, and
// the data folder was zipped after a clean shutdown. Both files are frozen.

// Each label has the triangles 0 1 2, 2 3 4 and 4 5 6 and the clique 0 7 8 9, at the times 0 and 1.
UNWIND ['Plain', 'Rich', 'Timed'] AS label
CALL (label) {
  UNWIND range(0, 9) AS id CREATE (n:$(label) {id: id}) WITH collect(n) AS p
  UNWIND [[0, 1, 2], [2, 3, 4], [4, 5, 6], [0, 7, 8, 9]] AS clique
  UNWIND clique AS a UNWIND clique AS b UNWIND [0, 1] AS at
  WITH p[a] AS source, p[b] AS target, at WHERE a < b CREATE (source)-[:FRIEND {at: at}]->(target)
};

CALL cliqueperc.percolate.write('Plain', 'FRIEND', 3, {name: 'Plain'});
MATCH (c:CliqueCommunity {name: 'Plain', communityId: 1}) SET c.note = 'mine', c.caption = 'Trio';

CALL cliqueperc.percolateAll.write('Rich', 'FRIEND', {name: 'Rich', writeAs: ['relationships', 'labels', 'property'],
  writeQuality: true, writePrimaryProperty: 'main'});

CALL cliqueperc.track.write('Timed', 'FRIEND', 3, {name: 'Timed', timeProperty: 'at', window: 1});
