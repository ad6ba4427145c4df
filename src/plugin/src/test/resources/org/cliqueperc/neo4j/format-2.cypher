// Frozen: a result in stored format version 2, over the cliques 0 1 2 3 and 3 4 5. Never edit it; a new format gets a new file.
MATCH (n:Person) WITH n ORDER BY n.id WITH collect(n) AS p, '95dc0bf1a77b6d9e' AS key
CREATE (:CliquePercolation {name: 'frozen', formatVersion: 2, status: 'complete', minK: 3, maxK: 4,
          createdAt: datetime('2026-12-21T00:00Z'), communityCount: 3, overlapsTruncated: false,
          writeRelationshipType: 'IN_COMMUNITY', writeLabelPrefix: 'Community', writeProperty: 'communities',
          everyK: true, _cliqueperc: key, _cliquepercNextIds: [0, 0, 0, 2, 1]}),
       (a:CliqueCommunity {name: 'frozen', k: 3, communityId: 0, size: 4, caption: 'k3 #0 (4)', _cliqueperc: key, _cliquepercSerial: 0}),
       (b:CliqueCommunity {name: 'frozen', k: 3, communityId: 1, size: 3, caption: 'k3 #1 (3)', _cliqueperc: key, _cliquepercSerial: 1}),
       (c:CliqueCommunity {name: 'frozen', k: 4, communityId: 0, size: 4, caption: 'k4 #0 (4)', _cliqueperc: key, _cliquepercSerial: 2}),
       (c)-[:NESTED_IN {_cliqueperc: true}]->(a), (a)-[:OVERLAPS {sharedNodes: 1, _cliqueperc: true}]->(b)
FOREACH (n IN p[0..4] |
  CREATE (n)-[:IN_COMMUNITY {_cliqueperc: true}]->(a), (n)-[:IN_COMMUNITY {_cliqueperc: true}]->(c)
  SET n:Community_k3_0:Community_k4_0, n.communities_k3 = [0], n.communities_k4 = [0],
      n._cliqueperc_label_Community_k3_0 = key, n._cliqueperc_label_Community_k4_0 = key,
      n._cliqueperc_95dc0bf1a77b6d9e_communities_k3 = [0], n._cliqueperc_95dc0bf1a77b6d9e_communities_k4 = [0],
      n._cliqueperc_95dc0bf1a77b6d9e = [0, 2])
FOREACH (n IN p[3..6] |
  CREATE (n)-[:IN_COMMUNITY {_cliqueperc: true}]->(b)
  SET n:Community_k3_1, n.communities_k3 = CASE n.id WHEN 3 THEN [0, 1] ELSE [1] END,
      n._cliqueperc_label_Community_k3_1 = key, n._cliqueperc_95dc0bf1a77b6d9e_communities_k3 = CASE n.id WHEN 3 THEN [0, 1] ELSE [1] END,
      n._cliqueperc_95dc0bf1a77b6d9e = CASE n.id WHEN 3 THEN [0, 1, 2] ELSE [1] END)
