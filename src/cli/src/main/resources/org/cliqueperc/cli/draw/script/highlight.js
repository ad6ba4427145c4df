// Singles out items in the picture. They are "marked", what belongs to them is "lit", and what they overlap is "near".

/** @type {(scene: Scene, items: Item[]) => Item[]} Returns all that stands out. If no item is drawn, nothing fades. */
function highlight(scene, items) {
  const marked = new Set(items.flatMap(item => scene.standIns(item)));
  const lit = new Set(marked);
  /** @type {Set<Item>} */
  const near = new Set();
  /** @type {[Item, Item][]} */
  const traces = [];
  // Discs draw no members, and theirs may be very many.
  const lightMembers = (/** @type {Community} */ {members}) => scene.hasDiscs || members.forEach(node => lit.add(node));
  const only = items.length === 1 && marked.size > 0 ? items[0] : null;

  if (isNode(only) && scene.links.length > 0) {
    for (const link of scene.links.filter(pair => pair.includes(only))) {
      link.forEach(node => lit.add(node));
      traces.push([link[0], link[1]]);
    }
  } else if (isNode(only)) {
    for (const community of scene.view.communitiesOf(only)) {
      lit.add(community);
      lightMembers(community);
    }
  } else if (only) {
    lightMembers(only);
    for (const [other] of only.overlaps()) {
      near.add(other);
      if (scene.hasDiscs && scene.elements.has(other)) traces.push([only, other]);
    }
  } else {
    for (const item of marked) if (isNode(item)) scene.view.communitiesOf(item).forEach(each => near.add(each));
  }

  scene.root.classList.toggle('focused', marked.size > 0);
  for (const [item, elements] of scene.elements) {
    for (const {classList} of elements) {
      classList.toggle('marked', marked.has(item));
      classList.toggle('lit', lit.has(item));
      classList.toggle('near', near.has(item));
    }
  }
  scene.traces.setAttribute('d', traces.map(([a, b]) => rimToRim(scene.circleOf(a), scene.circleOf(b))).join(''));
  return [...marked, ...(scene.hasDiscs ? near : [])];
}

/** @type {(a: Point & {radius: number}, b: Point & {radius: number}) => string} */
function rimToRim(a, b) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  return `M${a.x + a.radius * dx} ${a.y + a.radius * dy}L${b.x - b.radius * dx} ${b.y - b.radius * dy}`;
}
