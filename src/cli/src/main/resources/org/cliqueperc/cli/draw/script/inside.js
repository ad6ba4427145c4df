// Draws the best-linked members of a community and their links, in the form of the pictures that Java draws.

const UNDRAWN_COLOUR = '#6a727c';

/** @type {(community: Community, aspect: number) => Picture} */
function pictureInside(community, aspect) {
  const members = community.members.slice(0, data.mostDrawnInside);
  const links = community.links();
  const widest = Math.max(...members.map(node => widthOf(labelOf(node), NAME_SIZE, true)));
  const seats = seatsFor(members.length, links, clamp(aspect, 0.8, 1.8));
  const spacing = Math.max(56, 0.9 * widest, 240 / Math.sqrt(members.length));
  const halfWidth = spacing * Math.max(...seats.map(seat => Math.abs(seat.x))) + widest / 2 + 16;
  const halfHeight = spacing * Math.max(...seats.map(seat => Math.abs(seat.y))) + 36;
  const points = seats.map(
    ({x, y}) => `${Math.round(halfWidth + spacing * x)} ${Math.round(halfHeight + spacing * y)}`,
  );

  // Separate paths darken where they cross, which shows where the links are densest.
  const edges = svg(
    'g',
    {'class': 'edges', 'stroke': '#46505c', 'stroke-opacity': clamp(4 / Math.sqrt(links.length), 0.08, 0.4)},
    ...links.map(([a, b]) => svg('path', {d: `M${points[a]}L${points[b]}`})),
  );
  const nodes = svg(
    'g',
    {'font-size': NAME_SIZE, 'fill': '#1c1c1c'},
    ...members.map((node, rank) => memberMark(node, community, points[rank])),
  );
  const root = svg(
    'svg',
    {'viewBox': `0 0 ${2 * halfWidth} ${2 * halfHeight}`, 'font-family': FONT_FAMILY, 'text-anchor': 'middle'},
    edges,
    nodes,
  );
  return {
    root: /** @type {SVGSVGElement} */ (root),
    caption: captionInside(community, members.length, links.length),
    links: links.map(pair => pair.map(rank => members[rank])),
  };
}

/** @type {(node: number, community: Community, point: string) => SVGElement} */
function memberMark(node, community, point) {
  const isShared = community.view.communitiesOf(node).length > 1;
  const radius = isShared ? 8 : 6;
  return svg(
    'g',
    {'data-node': node, 'transform': `translate(${point})`},
    svg('circle', {
      'r': radius,
      'fill': colourOf(community) ?? UNDRAWN_COLOUR,
      'stroke': isShared ? '#111' : 'none',
      'stroke-width': 1.5,
    }),
    svg('text', {'y': radius + NAME_SIZE, 'font-weight': isShared ? 'bold' : 'normal'}, labelOf(node)),
  );
}

/** @type {(community: Community, drawn: number, links: number) => string[]} */
function captionInside({id, view, members}, drawn, links) {
  const which = drawn < members.length ? `the ${drawn} best-linked of its ${members.length}` : `its ${drawn}`;
  return [
    `Inside #${id} ${view.where}: ${which} members, and the ${counted(links, 'link')} among them.`,
    'A member with a black ring is also in another community.',
  ];
}
