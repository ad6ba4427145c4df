// The friendships that make up one community: those in its 5-cliques. Browser draws them.
CALL cliqueperc.percolate.relationships('Person', 'FRIEND', 5) YIELD communityId, source, target, relationships
WHERE communityId = 4
RETURN source, relationships, target;
