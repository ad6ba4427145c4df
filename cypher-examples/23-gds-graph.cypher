// Percolate a graph of the GDS catalog. This needs the Graph Data Science plugin.
CALL gds.graph.project('friends', 'Person', {FRIEND: {orientation: 'UNDIRECTED', properties: 'weight'}}) YIELD nodeCount
RETURN nodeCount;

// The selectors pick among the labels and types of that graph.
CALL cliqueperc.percolate('*', '*', 4, {gdsGraph: 'friends', relationshipWeightProperty: 'weight', minWeight: 3})
YIELD communityId, size
RETURN communityId, size;

CALL gds.graph.drop('friends') YIELD graphName
RETURN graphName;
