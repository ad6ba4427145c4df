// The best communities of all levels: each region of the graph gets the k that suits it.
CALL cliqueperc.percolateBest.quality('Person', 'FRIEND') YIELD k, communityId, size, topMembers
RETURN k, communityId, size, [member IN topMembers | member.name] AS topMembers;

// Groups small enough to read: none takes in more than 12 people, even with those who are in no community.
CALL cliqueperc.percolateBest.memberships('Person', 'FRIEND', {maxCommunitySize: 12, assignLeftovers: true})
YIELD primaryCommunityId
RETURN primaryCommunityId, count(*) AS people
ORDER BY primaryCommunityId;

// Score any other cover in the same terms. Here it is the communities of k = 3.
CALL cliqueperc.percolate('Person', 'FRIEND', 3) YIELD nodes
WITH collect(nodes) AS cover
CALL cliqueperc.evaluate(cover, 'Person', 'FRIEND') YIELD size, modularity
RETURN max(size) AS largest, sum(modularity) AS modularity;
