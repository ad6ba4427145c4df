// Before a run on a large graph, ask how much memory and time it needs: for one k, and for every k.
CALL cliqueperc.percolate.estimate('Person', 'FRIEND', 5)
YIELD nodeCount, relationshipCount, requiredMemory, bytesMin, bytesMax, expectedTime
RETURN nodeCount, relationshipCount, requiredMemory, bytesMin, bytesMax, expectedTime;

CALL cliqueperc.percolateAll.estimate('Person', 'FRIEND')
YIELD nodeCount, relationshipCount, requiredMemory, bytesMin, bytesMax, expectedTime
RETURN nodeCount, relationshipCount, requiredMemory, bytesMin, bytesMax, expectedTime;
