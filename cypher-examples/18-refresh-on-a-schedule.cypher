// Keep a result fresh: write it once, and refresh it every hour. This needs APOC. Without it, let cron run
// CALL cliqueperc.refresh('hourly') through cypher-shell.
CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'hourly'}) YIELD name, communityCount
RETURN name, communityCount;

// APOC ends a schedule for good at its first error. So the refresh runs in a transaction of its own, whose error is
// caught and noted, and the next hour tries again.
CALL apoc.periodic.repeat(
  'refresh circles',
  "CALL () {
     CALL cliqueperc.refresh('hourly', {batchSize: 10000}) YIELD event RETURN count(event) AS changed
   } IN TRANSACTIONS ON ERROR CONTINUE REPORT STATUS AS status
   CALL (changed, status) {
     MERGE (log:RefreshLog {name: 'hourly'})
     SET log.at = datetime(), log.changed = changed, log.error = status.errorMessage
   } IN TRANSACTIONS ON ERROR CONTINUE",
  3600
) YIELD name, rate
RETURN name, rate;

// How did the last run end?
MATCH (log:RefreshLog {name: 'hourly'})
RETURN log.at AS at, log.changed AS changedCommunities, log.error AS error;

// The schedule lasts until the server restarts, or until: CALL apoc.periodic.cancel('refresh circles')
