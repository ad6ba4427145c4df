// What the language lacks.

/** @type {(count: number, one: string, several?: string) => string} */
const counted = (count, one, several = `${one}s`) => `${count} ${count === 1 ? one : several}`;

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {<K, V>(lists: Map<K, V[]>, key: K, value: V) => void} */
function addTo(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
