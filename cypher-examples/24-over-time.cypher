// Six weeks of made-up meetings, each of which links all who were there.
UNWIND [
  {on: '2024-01-01', who: 'Ada Ben Cho'},       {on: '2024-01-03', who: 'Eva Finn Gus'},
  {on: '2024-01-08', who: 'Ada Ben Cho Dev'},   {on: '2024-01-10', who: 'Eva Finn Gus'},
  {on: '2024-01-11', who: 'Ivy Jo Kit Lou'},
  {on: '2024-01-15', who: 'Ada Ben Cho Dev'},   {on: '2024-01-16', who: 'Cho Dev Eva Finn'},
  {on: '2024-01-17', who: 'Eva Finn Gus'},      {on: '2024-01-18', who: 'Ivy Jo Kit'},
  {on: '2024-01-22', who: 'Ada Ben Cho'},       {on: '2024-01-24', who: 'Dev Eva Finn Gus'},
  {on: '2024-01-29', who: 'Ada Ben Cho Hal'},   {on: '2024-01-31', who: 'Dev Eva Finn Gus'},
  {on: '2024-02-01', who: 'Max Ned Oda'},
  {on: '2024-02-05', who: 'Ada Cho Hal'},       {on: '2024-02-07', who: 'Dev Eva Finn Gus Ivy'}
] AS meeting
FOREACH (name IN split(meeting.who, ' ') | MERGE (:Colleague {name: name}))
WITH meeting, split(meeting.who, ' ') AS names
MATCH (a:Colleague), (b:Colleague) WHERE a.name IN names AND b.name IN names AND a.name < b.name
MERGE (a)-[:MET {on: date(meeting.on)}]->(b);

// The communities of each week, and what happens to them.
CALL cliqueperc.track('Colleague', 'MET', 3, {timeProperty: 'on', window: duration('P7D')})
YIELD start, trackId, event, fate, nodes
RETURN start, trackId, event, fate, [colleague IN nodes | colleague.name] AS members;

// Which last longest, and how much do they change?
CALL cliqueperc.track.stats('Colleague', 'MET', 3, {timeProperty: 'on', window: duration('P7D')})
YIELD trackId, lifetime, meanSize, stationarity
RETURN trackId, lifetime, meanSize, stationarity
ORDER BY lifetime DESC, trackId;

// Store them for Bloom and the dashboard's second page. With the same from, next week's run changes only the last weeks.
CALL cliqueperc.track.write('Colleague', 'MET', 3, {timeProperty: 'on', window: duration('P7D'), from: date('2024-01-01')})
YIELD name, windowCount, trackCount, communityCount
RETURN name, windowCount, trackCount, communityCount;
