// A row for every person, with the share of their links that goes into each of their communities.
CALL cliqueperc.percolate.memberships('Person', 'FRIEND', 5) YIELD node, communityIds, strengths, primaryCommunityId
RETURN node.name AS name, communityIds, [strength IN strengths | round(strength, 2)] AS strengths, primaryCommunityId
ORDER BY size(communityIds) DESC, name;

// One group for everybody: people in no community follow their friends.
CALL cliqueperc.percolate.memberships('Person', 'FRIEND', 5, {assignLeftovers: true}) YIELD primaryCommunityId
RETURN primaryCommunityId, count(*) AS people
ORDER BY primaryCommunityId;
