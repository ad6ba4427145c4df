// The communities of one person, found by exploring outward from them. This needs no written result.
MATCH (valjean:Person {name: 'Valjean'})
CALL cliqueperc.communitiesOf(valjean, 'Person', 'FRIEND', 5) YIELD size, nodes
RETURN size, [person IN nodes | person.name] AS members;

// For several people, pass a list: they share the work.
MATCH (person:Person) WHERE person.name IN ['Fantine', 'Myriel', 'Marius']
WITH collect(person) AS flagged
CALL cliqueperc.communitiesOf(flagged, 'Person', 'FRIEND', 5) YIELD node, size
RETURN node.name AS name, collect(size) AS sizes
ORDER BY name;
