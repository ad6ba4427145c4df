// Lists of nodes and communities. Entries are links with real separators, so that a selection copies as readable text.

/** A list starts with a screenful and grows in the background. Beyond a batch it asks first, since it slows the page. */
const ENTRIES = {atFirst: 1000, perStep: 2000, perBatch: 25_000};

/** @type {WeakMap<Element, Item>} */
const itemsOfLinks = new WeakMap();

/** @type {(item: Item, from: Place, ...children: (Node | string)[]) => HTMLElement} */
function linkTo(item, from, ...children) {
  const link = html('a', {href: addressOf(placeOf(item, from)), draggable: 'false'}, ...children);
  itemsOfLinks.set(link, item);
  return link;
}

/** @type {<T>(list: HTMLElement, entries: T[], render: (entry: T, index: number) => (Node | string)[]) => HTMLElement} */
function listOf(list, entries, render) {
  const grow = (/** @type {number} */ from, /** @type {number} */ limit) => {
    const to = Math.min(entries.length, limit, from + (from === 0 ? ENTRIES.atFirst : ENTRIES.perStep));
    list.append(...entries.slice(from, to).flatMap((entry, index) => render(entry, from + index)));
    if (to === entries.length) return;
    if (to < limit) return void setTimeout(() => list.isConnected && grow(to, limit), 30);
    list.after(
      button(`Show more of the other ${entries.length - to}`, more => {
        more.remove();
        grow(to, limit + ENTRIES.perBatch);
      }),
    );
  };
  grow(0, ENTRIES.perBatch);
  return list;
}

/** @type {(nodes: number[], from: Place, tag?: string) => HTMLElement} Shared nodes are bold. */
function nameList(nodes, from, tag = 'p') {
  return listOf(html(tag, {class: 'names'}), nodes, (node, index) => {
    const link = linkTo(node, from, data.names[node]);
    link.classList.toggle('shared', tag === 'p' && from.view.communitiesOf(node).length > 1);
    return index === 0 ? [link] : [', ', link];
  });
}

/** @type {(community: Community) => HTMLElement} It is hollow if the community is not drawn. */
function swatchOf(community) {
  const colour = colourOf(community);
  return html('i', colour ? {style: `background: ${colour}; border-color: ${colour}`} : {title: 'Not drawn'});
}

/** @type {(community: Community) => string} */
function briefly({id, k, view, members, asBest}) {
  return `#${id} (${members.length}${view.k === null ? `, k = ${k}` : ''})${asBest ? ' ◆' : ''}`;
}

/** @type {(communities: Community[], from: Place) => HTMLElement} */
function communityList(communities, from) {
  return listOf(html('ul'), communities, community => [
    html(
      'li',
      {class: 'brief'},
      linkTo(community, from, swatchOf(community), briefly(community), ' ', html('span', {}, community.topMembers(3))),
    ),
  ]);
}

/** @type {(overlaps: [Community, number[]][], from: Place) => HTMLElement} */
function overlapList(overlaps, from) {
  return listOf(html('ul'), overlaps, ([other, shared]) => [
    html(
      'li',
      {},
      linkTo(other, from, swatchOf(other), briefly(other)),
      ` shares ${shared.length}: `,
      nameList(shared, from, 'span'),
    ),
  ]);
}
