// Any read-only query can supply the edges. With it, both selectors are null. The ends may be nodes, or ids as here and
// in a GDS projection query.
CALL cliqueperc.percolate.stats(null, null, 4, {
  query: 'MATCH (a:Person)-[r:FRIEND]->(b:Person) WHERE NOT $without IN [a.name, b.name]
          RETURN elementId(a) AS source, elementId(b) AS target, r.weight AS weight',
  parameters: {without: 'Valjean'}
}) YIELD nodeCount, communityCount, modularity, weightedModularity
RETURN nodeCount, communityCount, modularity, weightedModularity;
