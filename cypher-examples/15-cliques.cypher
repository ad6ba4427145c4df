// The maximal cliques: groups of mutual friends to which nobody can be added.
CALL cliqueperc.cliques('Person', 'FRIEND', {minSize: 10}) YIELD size, nodes
RETURN size, [person IN nodes | person.name] AS members;

// How many are there of each size?
CALL cliqueperc.cliques.stats('Person', 'FRIEND') YIELD size, maximalCliques, allCliques
RETURN size, maximalCliques, allCliques;

// The links that make the communities at k = 8: pairs of maximal cliques that share 7 people or more.
CALL cliqueperc.cliqueGraph('Person', 'FRIEND', 8) YIELD source, target, overlap
RETURN [person IN source | person.name] AS source, [person IN target | person.name] AS target, overlap;

// The maximal cliques of one person, from their friends alone.
MATCH (myriel:Person {name: 'Myriel'})
CALL cliqueperc.cliquesOf(myriel, 'Person', 'FRIEND') YIELD nodes
RETURN [person IN nodes | person.name] AS members;

// All cliques of one size, maximal or not.
CALL cliqueperc.cliques('Person', 'FRIEND', {exactSize: 9}) YIELD nodes
RETURN count(nodes) AS cliquesOfNine;
