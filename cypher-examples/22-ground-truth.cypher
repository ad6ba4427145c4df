// Compare the communities with groups that you know, here by name. Both covers must name their members alike: beside a
// cover of nodes, a number is taken for an internal id and a string for an element id, so your own keys would match nothing.
WITH [
  ['Tholomyes', 'Listolier', 'Fameuil', 'Blacheville', 'Favourite', 'Dahlia', 'Zephine', 'Fantine'],
  ['Enjolras', 'Combeferre', 'Prouvaire', 'Feuilly', 'Courfeyrac', 'Bahorel', 'Bossuet', 'Joly', 'Grantaire']
] AS known
CALL cliqueperc.percolate('Person', 'FRIEND', 8) YIELD nodes
WITH known, collect([person IN nodes | person.name]) AS found
RETURN cliqueperc.f1(found, known) AS f1,
       cliqueperc.omega(found, known, {nodeCount: 77}) AS omega,
       cliqueperc.nmi(found, known, {nodeCount: 77}) AS nmi;
