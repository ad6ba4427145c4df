// Compare every k, from one pass. A low k gives one giant community, and a high k covers few people.
// The recommended k is the first at which the largest community is at most twice the second,
// unless that level covers almost nothing.
CALL cliqueperc.percolateAll.stats('Person', 'FRIEND')
YIELD k, communityCount, coveredNodes, largestSize, sizeRatio, modularity, recommended
RETURN k, communityCount, coveredNodes, largestSize, sizeRatio, modularity, recommended;

// Go straight to the communities at that k.
CALL cliqueperc.percolateAll.stats('Person', 'FRIEND') YIELD k, recommended
WHERE recommended
CALL cliqueperc.percolate('Person', 'FRIEND', k) YIELD communityId, size
RETURN k, communityId, size;
