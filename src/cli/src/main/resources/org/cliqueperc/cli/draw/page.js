// Names reach the document only as text nodes, never as markup.
'use strict';

const MOST_LISTED = 300;
const NAMES_IN_A_TIP = 6;
const DRAG_PIXELS = 4;

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const templates = document.querySelectorAll('template');
const stage = byId('stage');

/** The level on show: its communities, the communities of each node, and its picture. */
let level, memberships, svg, wholeView;
/** What was clicked, as {node} or {community}, or null. */
let selection = null;
/** The nodes and communities that the search has found. */
let found = [];

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

const isNode = item => 'node' in item;
const communitiesOf = node => memberships.get(node) ?? [];
const count = (n, one, several) => `${n} ${n === 1 ? one : several}`;

function showLevel(index) {
  level = data.levels[index];
  memberships = new Map();
  level.communities.forEach((members, id) => members.forEach(node => {
    if (!memberships.has(node)) memberships.set(node, []);
    memberships.get(node).push(id);
  }));
  svg = templates[index].content.firstElementChild.cloneNode(true);
  svg.querySelectorAll('title').forEach(title => title.remove());
  wholeView = svg.getAttribute('viewBox');
  stage.replaceChildren(svg);

  byId('slider').value = index;
  byId('slider').setAttribute('aria-valuetext', level.k);
  byId('k').textContent = `k = ${level.k}`;
  byId('caption').textContent = level.caption;
  const rows = [...byId('levels').tBodies[0].rows];
  rows.forEach((row, i) => row.classList.toggle('current', i === index));
  const scroller = byId('levels').parentElement;
  scroller.scrollTop = rows[index].offsetTop - scroller.clientHeight / 2;
  // A node is the same on every level; a community's id is not.
  search(selection && isNode(selection) ? selection : null);
}

function buildTable() {
  const table = byId('levels');
  table.createTHead().append(make('tr', ...data.headings.map(heading => make('th', heading))));
  table.createTBody().append(...data.levels.map((each, index) => {
    const row = make('tr', ...each.cells.map(cell => make('td', cell)));
    row.classList.toggle('recommended', index === data.recommended);
    row.onclick = () => showLevel(index);
    return row;
  }));
  if (data.recommended >= 0) {
    table.createCaption().textContent = `★ k = ${data.levels[data.recommended].k} is recommended`;
  }
}

function matches(query) {
  const id = /^#\d+$/.test(query) ? Number(query.slice(1)) : -1;
  if (level.communities[id]) return [{community: id}];
  const exact = [];
  const partial = [];
  data.names.forEach((name, node) => {
    const lower = name.toLowerCase();
    if (lower.includes(query)) (lower === query ? exact : partial).push({node});
  });
  return exact.concat(partial);
}

function search(kept) {
  const query = byId('search').value.trim().toLowerCase();
  found = query ? matches(query) : [];
  select(kept ?? (found.length === 1 ? found[0] : null));
}

function select(item) {
  selection = item;
  highlight(null);
  if (item && isNode(item)) {
    const ids = communitiesOf(item.node);
    list(`${data.names[item.node]} is in ${count(ids.length, 'community', 'communities')} at k = ${level.k}`,
        ids.map(community => ({community})));
  } else if (item) {
    const members = level.communities[item.community].map(node => ({node}));
    members.sort((a, b) => communitiesOf(b.node).length - communitiesOf(a.node).length);
    list(`#${item.community} has ${members.length} members; shared ones are bold`, members);
  } else if (byId('search').value.trim()) {
    list(count(found.length, 'match', 'matches'), found);
  } else {
    list(count(level.communities.length, 'community', 'communities'),
        level.communities.map((members, community) => ({community})));
  }
}

function list(heading, items) {
  const rest = items.length > MOST_LISTED ? [make('p', `and ${items.length - MOST_LISTED} more`)] : [];
  byId('details').replaceChildren(make('h2', heading), ...items.slice(0, MOST_LISTED).map(button), ...rest);
}

function button(item) {
  const element = make('button');
  if (isNode(item)) {
    element.append(data.names[item.node]);
    element.classList.toggle('shared', communitiesOf(item.node).length > 1);
  } else {
    const shape = svg.querySelector(`[data-community="${item.community}"] :is(rect, circle)`);
    const swatch = make('i');
    swatch.style.background = shape?.getAttribute('fill') ?? '#c9ced6';
    element.append(swatch, `#${item.community} (${level.communities[item.community].length})`);
    element.title = shape ? '' : 'Not drawn';
  }
  element.onclick = () => select(item);
  element.onpointerenter = () => highlight(item);
  element.onpointerleave = () => highlight(null);
  return element;
}

/** Dims all but the hovered item, or else the selection or the search's finds, with their communities. */
function highlight(hovered) {
  const single = hovered ?? selection;
  const items = single ? [single] : found;
  const marked = new Set(items.filter(isNode).map(item => item.node));
  const communities = new Set(items.flatMap(item => isNode(item) ? communitiesOf(item.node) : [item.community]));
  const isLit = node => marked.has(node) || (single !== null && communitiesOf(node).some(id => communities.has(id)));
  svg.classList.toggle('focused', items.length > 0);
  for (const element of svg.querySelectorAll('[data-node], [data-community]')) {
    const item = itemOf(element);
    element.classList.toggle('lit', isNode(item) ? isLit(item.node) : communities.has(item.community));
    element.classList.toggle('found', marked.has(item.node));
  }
}

function itemOf(target) {
  const marks = target.closest('[data-node], [data-community]')?.dataset;
  if (!marks) return null;
  return 'node' in marks ? {node: Number(marks.node)} : {community: Number(marks.community)};
}

function describe(item) {
  if (isNode(item)) {
    const ids = communitiesOf(item.node).map(id => `#${id}`);
    return `${data.names[item.node]}: ${ids.join(', ') || 'in no community'}`;
  }
  const members = level.communities[item.community];
  const names = members.slice(0, NAMES_IN_A_TIP).map(node => data.names[node]).join(', ');
  return `#${item.community}, ${members.length} members: ${names}${members.length > NAMES_IN_A_TIP ? ', …' : ''}`;
}

function hover(item) {
  byId('tip').hidden = !item;
  byId('tip').textContent = item ? describe(item) : '';
  highlight(item);
}

/** Keeps the point of the picture that is at x, y of the window in place. */
function zoom(factor, x, y) {
  const view = svg.viewBox.baseVal;
  const fixed = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());
  view.x = fixed.x + (view.x - fixed.x) / factor;
  view.y = fixed.y + (view.y - fixed.y) / factor;
  view.width /= factor;
  view.height /= factor;
}

function zoomCentre(factor) {
  const bounds = stage.getBoundingClientRect();
  zoom(factor, bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
}

let lastPointer = null;
let dragged = 0;

stage.onpointerdown = event => {
  lastPointer = event;
  dragged = 0;
};
stage.onpointermove = event => {
  if (event.buttons && lastPointer) {
    const [dx, dy] = [event.clientX - lastPointer.clientX, event.clientY - lastPointer.clientY];
    const scale = svg.getScreenCTM().a;
    svg.viewBox.baseVal.x -= dx / scale;
    svg.viewBox.baseVal.y -= dy / scale;
    dragged += Math.hypot(dx, dy);
  }
  lastPointer = event;
  const tip = byId('tip');
  tip.style.left = `${Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 4)}px`;
  tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 4)}px`;
};
stage.onpointerover = event => hover(itemOf(event.target));
stage.onpointerleave = () => hover(null);
stage.onclick = event => {
  if (dragged < DRAG_PIXELS) select(itemOf(event.target));
};
stage.addEventListener('wheel', event => {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, event.clientX, event.clientY);
}, {passive: false});

byId('zoom-in').onclick = () => zoomCentre(1.5);
byId('zoom-out').onclick = () => zoomCentre(1 / 1.5);
byId('fit').onclick = () => svg.setAttribute('viewBox', wholeView);
byId('search').oninput = () => search(null);
byId('search').onkeydown = event => {
  if (event.key === 'Enter' && found.length > 0) select(found[0]);
};
byId('slider').max = data.levels.length - 1;
byId('slider').oninput = event => showLevel(Number(event.target.value));

buildTable();
showLevel(data.chosen);
