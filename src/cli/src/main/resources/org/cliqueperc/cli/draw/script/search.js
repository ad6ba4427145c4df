// Finds nodes by name, whatever the case, accents, punctuation and order of words.

/** @type {Record<string, string>} Letters that Unicode does not take apart. */
const PLAIN_LETTERS = {ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i', ς: 'σ'};

/** @type {(text: string) => string} */
const folded = text =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/gu, sign => PLAIN_LETTERS[sign] ?? (/[\p{L}\p{N}]/u.test(sign) ? sign : ''));

/** @type {string[] | undefined} */
let foldedNames;

/** @type {(query: string, view: View) => Item[]} Whole names come first, then those that start with the query. */
function matchesOf(query, view) {
  if (query === '') return [];
  const community = /^#\d+$/.test(query) && view.communities[Number(query.slice(1))];
  if (community) return [community];

  const whole = folded(query);
  // Signs alone would fold to nothing, and #12 to a number that was not meant.
  const isLiteral = whole === '' || /^#\d+$/.test(query);
  const words = isLiteral ? [query] : query.split(/\s+/).map(folded);
  const names = isLiteral ? data.names : (foldedNames ??= data.names.map(folded));
  /** @type {number[][]} */
  const ranks = [[], [], [], []];
  names.forEach((name, node) => {
    if (words.every(word => name.includes(word))) {
      ranks[data.names[node] === query ? 0 : name === whole ? 1 : name.startsWith(whole) ? 2 : 3].push(node);
    }
  });
  return ranks.flat();
}
