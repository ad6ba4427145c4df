// Keep a result fresh: now, and then every hour. This needs APOC. Without it, let cron run the inner statement through
// cypher-shell.
// Each run writes only what has changed, and keepIds keeps ids stable. If a community that you have added to comes to
// an end, the run is refused and the server's log says which, so nothing of yours is lost unseen.
CALL apoc.periodic.repeat(
  'refresh circles',
  "CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'hourly', keepIds: true, batchSize: 10000})",
  3600
) YIELD name, rate
RETURN name, rate;

// When was it last written?
MATCH (result:CliquePercolation {name: 'hourly'})
RETURN result.createdAt AS writtenAt, result.status AS status, result.communityCount AS communities;

// The schedule lasts until the server restarts, or until: CALL apoc.periodic.cancel('refresh circles')
