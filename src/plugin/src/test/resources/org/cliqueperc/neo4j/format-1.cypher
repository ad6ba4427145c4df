// Frozen: a result in stored format version 1, over the cliques 0 1 2 3 and 3 4 5. Never edit it; a new format gets a new file.
// $ledger is the ledger for the ids that the six members have here.
MATCH (n:Person) WITH n ORDER BY n.id WITH collect(n) AS p
CREATE (m:CliquePercolation {name: 'frozen', formatVersion: 1, status: 'complete', minK: 3, maxK: 4,
          createdAt: datetime('2026-12-21T00:00Z'), communityCount: 3, overlapsTruncated: false,
          writeRelationshipType: 'IN_COMMUNITY', writeLabelPrefix: 'Community', writeProperty: 'communities',
          everyK: true, ledger: $ledger}),
       (a:CliqueCommunity {name: 'frozen', k: 3, communityId: 0, size: 4, caption: 'k3 #0 (4)'}),
       (b:CliqueCommunity {name: 'frozen', k: 3, communityId: 1, size: 3, caption: 'k3 #1 (3)'}),
       (c:CliqueCommunity {name: 'frozen', k: 4, communityId: 0, size: 4, caption: 'k4 #0 (4)'}),
       (c)-[:NESTED_IN]->(a), (a)-[:OVERLAPS {sharedNodes: 1}]->(b)
SET m.ledgerAnchor = elementId(m)
FOREACH (n IN p[0..4] |
  CREATE (n)-[:IN_COMMUNITY]->(a), (n)-[:IN_COMMUNITY]->(c)
  SET n:Community_k3_0:Community_k4_0, n.communities_k3 = [0], n.communities_k4 = [0])
FOREACH (n IN p[3..6] |
  CREATE (n)-[:IN_COMMUNITY]->(b)
  SET n:Community_k3_1, n.communities_k3 = coalesce(n.communities_k3, []) + 1)
