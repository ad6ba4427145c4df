// The panel: what is selected, or else the search's matches, or else all communities of the view.

const MEMBERS_AT_A_GLANCE = 20;

/**
 * `lines` are for the clipboard, and `rows` for a CSV file.
 * @typedef {{
 *   heading: (Node | string)[], body: HTMLElement[], fileName: string, isEmpty?: boolean,
 *   lines: () => number[][], rows: () => [number, ?number, ?number][]
 * }} PanelContent
 */

/** @type {(community: Community) => [number, number, number][]} */
const rowsOfCommunity = ({members, k, id}) => members.map(node => [node, k, id]);

/** @type {(node: number, view: View) => [number, ?number, ?number][]} */
function rowsOfNode(node, view) {
  const communities = view.communitiesOf(node);
  return communities.length > 0 ? communities.map(({k, id}) => [node, k, id]) : [[node, view.k, null]];
}

/** @type {(communities: Community[], place: Place) => Omit<PanelContent, 'heading'>} */
const aboutCommunities = (communities, place) => ({
  body: [communityList(communities, place)],
  isEmpty: communities.length === 0,
  fileName: fileNameOf(place.view, null),
  lines: () => communities.map(community => community.members),
  rows: () => communities.flatMap(rowsOfCommunity),
});

/** @type {(place: Place) => PanelContent} */
const aboutView = place => ({
  ...aboutCommunities(place.view.communities, place),
  heading: [place.view === best
    ? counted(place.view.communities.length, 'best community', 'best communities')
    : `${counted(place.view.communities.length, 'community', 'communities')} ${place.view.where}`],
});

/** @type {(node: number, place: Place) => PanelContent} */
function aboutNode(node, place) {
  const communities = place.view.communitiesOf(node);
  const content = aboutCommunities(communities, place);
  const highest = communities.length === 0 && levels.findLast(level => level.communitiesOf(node).length > 0);
  if (highest) {
    const link = html('a', {href: addressOf({...overviewOf(highest), node})}, `k = ${highest.k}`);
    content.body.push(html('p', {}, 'It is in one up to ', link, '.'));
  }
  const count = communities.length === 0 ? 'no community' : counted(communities.length, 'community', 'communities');
  return {...content, heading: [`${data.names[node]} is in ${count} ${place.view.where}`], fileName: `${content.fileName}-node`};
}

/** @type {(community: Community, place: Place) => PanelContent} */
function aboutCommunity(community, place) {
  const {id, k, members, inLevel, asBest} = community;
  const {parent, children} = inLevel;
  const overlaps = community.overlaps();
  const twin = inLevel === community ? asBest : inLevel;
  const ofOverlaps = html('h3', {}, overlaps.length === 0 ? 'No overlaps' : counted(overlaps.length, 'overlap'));
  const ofChildren = html('h3', {}, `${counted(children.length, 'child', 'children')} at k = ${k + 1}`);
  // A long list of members pushes the other sections far down.
  const jumps = [...overlaps.length > 0 ? [ofOverlaps] : [], ...children.length > 0 ? [ofChildren] : []].map(
    title => button(`↓ ${title.textContent}`, () => title.scrollIntoView(), {class: 'jump'}));
  return {
    heading: [swatchOf(community), `#${id} has ${members.length} members`],
    body: [
      ...twin ? [html('p', {}, '◆ It is ', linkTo(twin, place, `#${twin.id} ${twin.view.where}`))] : [],
      ...parent ? [html('p', {id: 'parent'}, `Parent at k = ${k - 1}: `, linkTo(parent, place, briefly(parent)))] : [],
      html('p', {}, ...members.length > MEMBERS_AT_A_GLANCE ? jumps.flatMap(jump => [jump, ' ']) : []),
      html('h3', {}, 'Members, best-linked first; shared ones are bold'),
      filled(nameList(members, place), {id: 'members'}, []),
      ofOverlaps,
      filled(overlapList(overlaps, place), {id: 'overlaps'}, []),
      ...children.length > 0 ? [ofChildren, filled(communityList(children, place), {id: 'children'}, [])] : [],
    ],
    fileName: fileNameOf(place.view, community),
    lines: () => members.map(node => [node]),
    rows: () => rowsOfCommunity(community),
  };
}

/** @type {(matches: Item[], place: Place) => PanelContent} */
function aboutMatches(matches, place) {
  const heading = [matches.length === 0 ? 'No match' : counted(matches.length, 'match', 'matches')];
  if (matches.length === 1 && !isNode(matches[0])) return {...aboutCommunities([matches[0]], place), heading};
  const nodes = matches.filter(isNode);
  return {
    heading,
    body: [nameList(nodes, place)],
    isEmpty: nodes.length === 0,
    fileName: `${fileNameOf(place.view, null)}-matches`,
    lines: () => nodes.map(node => [node]),
    rows: () => nodes.flatMap(node => rowsOfNode(node, place.view)),
  };
}

/** @type {(place: Place, matches: ?Item[], go: (place: Place) => void) => void} Without a search, matches are null. */
function showPanel(place, matches, go) {
  const selection = selectionOf(place);
  const content = isNode(selection) ? aboutNode(selection, place)
    : selection ? aboutCommunity(selection, place)
    : matches ? aboutMatches(matches, place)
    : aboutView(place);
  const actions = [
    button('Copy', async copy => {
      copy.textContent = await copyNames(content.lines()) ? 'Copied' : 'The browser forbids copying';
      setTimeout(() => copy.textContent = 'Copy', 2000);
    }, {id: 'copy'}),
    button('↓ CSV', () => downloadCsv(content.rows(), content.fileName), {id: 'save-csv', 'aria-label': 'Download as CSV'}),
  ];
  if (selection !== null && !isNode(selection) && !place.inside) {
    actions.unshift(button('Look inside', () => go(insideOf(selection)), {id: 'inside', class: 'primary'}));
  }

  const hadFocus = part('#panel').contains(document.activeElement);
  part('h2').replaceChildren(...content.heading);
  part('#leave').hidden = selection === null && !matches;
  part('#actions').replaceChildren(...content.isEmpty ? [] : actions);
  part('#details').replaceChildren(...content.body);
  // Which of the two scrolls depends on the screen.
  part('#panel').scrollTop = part('#details').scrollTop = 0;
  // The focused link is gone, and the keyboard would have to start again from the top of the page.
  if (hadFocus) part('h2').focus({preventScroll: true});
}
