// Keep a result fresh in every commit, whoever makes it. This needs APOC, with apoc.trigger.enabled=true in apoc.conf
// and apoc.trigger.* in dbms.security.procedures.unrestricted.
CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'live'}) YIELD name, communityCount
RETURN name, communityCount;

// Run this statement on the system database. APOC starts the trigger within a minute.
// It runs before each commit that adds or deletes a friendship. If the refresh fails, so does that commit.
// A deleted node has lost its memberships, so then the whole result is refreshed.
CALL apoc.trigger.install('neo4j', 'refresh live',
  "WITH [r IN $createdRelationships + $deletedRelationships WHERE type(r) = 'FRIEND'] AS changed
   WHERE size(changed) > 0
   CALL cliqueperc.refresh('live', {around: CASE WHEN size($deletedNodes) = 0
     THEN [r IN changed | startNode(r)] + [r IN changed | endNode(r)] END})
   YIELD event RETURN count(event)",
  {phase: 'before'}
) YIELD name
RETURN name;

// Before you clear the result, run on the system database: CALL apoc.trigger.drop('neo4j', 'refresh live')
