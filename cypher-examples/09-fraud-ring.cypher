// Made-up accounts and the identifiers that they use. Accounts 1 to 5 share in many ways.
// Accounts 6 to 8 only share a cafe's network with account 5.
UNWIND [
  {identifier: 'device-1', accounts: [1, 2, 3]},
  {identifier: 'card-1', accounts: [2, 3, 4]},
  {identifier: 'phone-1', accounts: [1, 4]},
  {identifier: 'address-1', accounts: [3, 4, 5]},
  {identifier: 'phone-2', accounts: [2, 5]},
  {identifier: 'cafe-wifi', accounts: [5, 6, 7, 8]}
] AS row
MERGE (identifier:Identifier {value: row.identifier})
FOREACH (number IN row.accounts |
  MERGE (account:Account {number: number})
  MERGE (account)-[:USES]->(identifier));

// An identifier with k users is a k-clique by itself. Leave those out, and a ring needs several identifiers.
CALL cliqueperc.percolate('Account', 'USES', 4, {via: 'Identifier', maxViaDegree: 3}) YIELD communityId, nodes
RETURN communityId AS ring, [account IN nodes | account.number] AS accounts;
