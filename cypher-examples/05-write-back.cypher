// Store every k as (:Person)-[:IN_COMMUNITY]->(:CliqueCommunity), under the name 'Person-FRIEND'.
// Scripts 06 and 07, the Bloom perspective and the dashboard read this. Running it again replaces it.
// Each member also gets two numbers to colour and size by at each k, such as community_k5 and communityCount_k5.
CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {
  writePrimaryProperty: 'community', writeCountProperty: 'communityCount'
}) YIELD name, minK, maxK, communityCount
RETURN name, minK, maxK, communityCount;

// Store one k on the people themselves, as labels and a list property. Another name keeps the first result.
CALL cliqueperc.percolate.write('Person', 'FRIEND', 6, {name: 'circles', writeAs: ['labels', 'property']})
YIELD name, communityCount, nodeLabelsWritten, nodePropertiesWritten
RETURN name, communityCount, nodeLabelsWritten, nodePropertiesWritten;

MATCH (person:Community_k6_0)
RETURN person.name AS name, person.communities AS communities
ORDER BY name;
