// What the panel tells of: what is selected, or else the search's matches, or else all communities of the view.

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
  heading: [
    place.view === best
      ? counted(place.view.communities.length, 'best community', 'best communities')
      : `${counted(place.view.communities.length, 'community', 'communities')} ${place.view.where}`,
  ],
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
  return {
    ...content,
    heading: [`${data.names[node]} is in ${count} ${place.view.where}`],
    fileName: `${content.fileName}-node`,
  };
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
  const jumps = [...(overlaps.length > 0 ? [ofOverlaps] : []), ...(children.length > 0 ? [ofChildren] : [])].map(
    title => button(`↓ ${title.textContent}`, () => title.scrollIntoView(), {class: 'jump'}),
  );
  return {
    heading: [swatchOf(community), `#${id} has ${members.length} members`],
    body: [
      ...(twin ? [html('p', {}, '◆ It is ', linkTo(twin, place, `#${twin.id} ${twin.view.where}`))] : []),
      ...(parent
        ? [html('p', {id: 'parent'}, `Parent at k = ${k - 1}: `, linkTo(parent, place, briefly(parent)))]
        : []),
      html('p', {}, ...(members.length > MEMBERS_AT_A_GLANCE ? jumps.flatMap(jump => [jump, ' ']) : [])),
      html('h3', {}, 'Members, best-linked first; shared ones are bold'),
      filled(nameList(members, place), {id: 'members'}, []),
      ofOverlaps,
      filled(overlapList(overlaps, place), {id: 'overlaps'}, []),
      ...(children.length > 0 ? [ofChildren, filled(communityList(children, place), {id: 'children'}, [])] : []),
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

/** @type {(place: Place, matches: ?Item[]) => PanelContent} */
function contentOf(place, matches) {
  if (place.node !== null) return aboutNode(place.node, place);
  if (place.community) return aboutCommunity(place.community, place);
  return matches ? aboutMatches(matches, place) : aboutView(place);
}
