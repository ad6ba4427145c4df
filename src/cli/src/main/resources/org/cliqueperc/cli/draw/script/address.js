// Where the reader is, and its form in the address: #k=7&community=2, #best&node=Valjean or #k=6&community=0&inside.

/**
 * A node and a community are both set only inside that community.
 * @typedef {{view: View, community: ?Community, node: ?number, inside: boolean}} Place
 */

/** @type {(view: View) => Place} */
const overviewOf = view => ({view, community: null, node: null, inside: false});

/** @type {(community: Community) => Place} */
const insideOf = community => ({view: community.view, community, node: null, inside: true});

/** @type {(place: Place) => ?Item} */
const selectionOf = place => place.node ?? place.community;

/** @type {(item: Item, from: Place) => Place} A member of the community that one looks into is shown there. */
function placeOf(item, from) {
  if (!isNode(item)) return {...overviewOf(item.view), community: item};
  const staysInside = from.inside && from.community && from.view.communitiesOf(item).includes(from.community);
  return {...(staysInside ? from : overviewOf(from.view)), node: item};
}

/** @type {Map<string, number> | undefined} */
let firstNodesByName;

/** @type {(name: string) => ?number} */
function firstNodeNamed(name) {
  firstNodesByName ??= data.names.reduceRight((nodes, each, node) => nodes.set(each, node), new Map());
  return firstNodesByName?.get(name) ?? null;
}

/** @type {(place: Place) => string} */
function addressOf({view, community, node, inside}) {
  const parts = [view.k === null ? 'best' : `k=${view.k}`];
  if (community) parts.push(`community=${community.id}`);
  if (inside) parts.push('inside');
  if (node !== null) parts.push(`node=${encodeURIComponent(data.names[node])}`);
  // Two nodes of a file may have one label.
  if (node !== null && firstNodeNamed(data.names[node]) !== node) parts.push(`number=${node}`);
  return `#${parts.join('&')}`;
}

/** @type {(address: string) => Place} What this page does not have is left out. */
function placeAt(address) {
  const parts = new URLSearchParams(address.slice(1));
  const number = (/** @type {string} */ key) => parseInt(parts.get(key) ?? '');
  const named = parts.has('best') ? best : levelsByK.get(number('k'));
  const view = named ?? (data.opensOnBest && best ? best : levels[data.chosen]);
  // An id means nothing in another view than the one that the address names.
  const community = named || !(parts.has('k') || parts.has('best')) ? view.communities[number('community')] : null;
  const place = community ? {...insideOf(community), inside: parts.has('inside')} : overviewOf(view);
  const name = parts.get('node');
  const node = name === null ? null : data.names[number('number')] === name ? number('number') : firstNodeNamed(name);
  return node === null ? place : placeOf(node, place);
}

/** @type {(place: Place, replacesLastStep: boolean) => void} */
function remember(place, replacesLastStep) {
  const address = addressOf(place);
  if (address === addressOf(placeAt(location.hash))) return;
  if (replacesLastStep) location.replace(address);
  else location.hash = address;
}
