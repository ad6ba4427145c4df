// Why are two people in one community? A chain of cliques leads from one to the other.
// A critical person holds them together: without that one, they would share no community.
MATCH (a:Person {name: 'Fantine'}), (b:Person {name: 'Montparnasse'})
CALL cliqueperc.explain(a, b, 'Person', 'FRIEND', 5, {critical: true}) YIELD step, nodes, criticalNodes
RETURN step, [n IN nodes | n.name] AS clique, [n IN criticalNodes | n.name] AS critical;

// The same chain as a picture in Browser.
MATCH (a:Person {name: 'Fantine'}), (b:Person {name: 'Montparnasse'})
CALL cliqueperc.explain(a, b, 'Person', 'FRIEND', 5) YIELD relationships
UNWIND relationships AS link
MATCH path = ()-[link]->()
RETURN DISTINCT path;
