// Co-authors have no relationship between them, only to their papers. The papers are made up.
UNWIND [
  {title: 'Cliques', authors: ['Ada', 'Ben', 'Cho']},
  {title: 'More cliques', authors: ['Ben', 'Cho', 'Dev']},
  {title: 'Proteins', authors: ['Dev', 'Eva', 'Finn']},
  {title: 'A short note', authors: ['Finn', 'Gus']}
] AS row
MERGE (paper:Paper {title: row.title})
FOREACH (name IN row.authors |
  MERGE (author:Author {name: name})
  MERGE (author)-[:WROTE]->(paper));

// via links two authors who wrote one paper.
CALL cliqueperc.percolate('Author', 'WROTE', 3, {via: 'Paper'}) YIELD communityId, nodes
RETURN communityId, [author IN nodes | author.name] AS members;

// A pair's weight is the number of its papers.
CALL cliqueperc.percolate('Author', 'WROTE', 2, {via: 'Paper', minWeight: 2}) YIELD nodes
RETURN [author IN nodes | author.name] AS regulars;

// Without via there is nothing to find, and the statistics say why.
CALL cliqueperc.percolate.stats('Author', 'WROTE', 3) YIELD communityCount, notice
RETURN communityCount, notice;
