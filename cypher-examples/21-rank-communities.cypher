// The communities that stand out most come first: few of their links leave them.
CALL cliqueperc.percolate.quality('Person', 'FRIEND', 5) YIELD communityId, size, density, conductance
RETURN communityId, size, density, conductance
ORDER BY conductance;

// Store those figures on the community nodes, and each member's strength on its membership.
CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'ranked', writeQuality: true}) YIELD name
MATCH (:Person {name: 'Fantine'})-[membership:IN_COMMUNITY]->(community:CliqueCommunity {name: name})
RETURN community.communityId AS communityId, community.conductance AS conductance, membership.strength AS strength
ORDER BY communityId;

CALL cliqueperc.clear('ranked');
