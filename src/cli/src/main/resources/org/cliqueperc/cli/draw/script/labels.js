// Keeps labels readable at every zoom. Each is shown at a legible size, or hidden if a more telling one needs its room.

/** Font sizes on the screen, in pixels. Names stop growing, so that zooming in makes room for all of them. */
const LEGIBLE = {least: 10, most: 14};

/** A disc with a smaller radius on the screen shows only its id, or nothing. */
const DISC_PIXELS = {forSize: 13, forId: 7};

/** A name that must grow more to be legible no longer points at its dot. It then shows only if it is singled out. */
const MOST_GROWTH = {shared: 4.5, member: 3, uncovered: 1.8};

/**
 * The position and the radius are those of the dot, badge or disc. `urgency` is above 0 for what is singled out.
 * @typedef {Point & {radius: number, group: Element, element: Element, size: number, width: number, urgency: number,
 *   kind: 'shared' | 'member' | 'uncovered' | 'badge' | 'disc'}} Label
 */

class Labels {
  /** @param {Scene} scene */
  constructor(scene) {
    const rank = (/** @type {Item} */ item) => (isNode(item) ? scene.view.communitiesOf(item).length : 1e9);
    /** @type {Label[]} Communities come first, and then the nodes that are in most. */
    this.labels = [...scene.elements]
      .sort(([a], [b]) => rank(b) - rank(a))
      .map(([item, elements]) => {
        const group = elements[elements.length - 1];
        const element = /** @type {Element} */ (group.lastElementChild);
        const size = Number(element.getAttribute('font-size') ?? NAME_SIZE);
        const width = widthOf(isNode(item) ? labelOf(item) : `#${item.id}`, size, rank(item) > 1);
        const ofNode = rank(item) > 1 ? 'shared' : rank(item) > 0 ? 'member' : 'uncovered';
        const kind = isNode(item) ? ofNode : scene.hasDiscs ? 'disc' : 'badge';
        return {...scene.circleOf(item), group, element, size, width, kind, urgency: 0};
      });
  }

  /** @param {number} scale pixels for each unit of the picture */
  place(scale) {
    const room = new Room();
    for (const label of this.labels) {
      label.urgency = ['near', 'lit', 'marked'].findLastIndex(name => label.group.classList.contains(name)) + 1;
    }
    for (const label of [...this.labels].sort((a, b) => b.urgency - a.urgency)) {
      const pixels = clamp(label.size * scale, LEGIBLE.least, label.kind === 'disc' ? Infinity : LEGIBLE.most);
      const growth = pixels / (label.size * scale);
      const onScreen = {
        ...label,
        x: label.x * scale,
        y: label.y * scale,
        radius: label.radius * scale,
        size: pixels,
        width: label.width * scale * growth,
      };
      const shift = roomFor(onScreen, room, growth);
      label.element.classList.toggle('crowded', shift === null);
      if (shift !== null) label.element.setAttribute('transform', `translate(0 ${shift / scale}) scale(${growth})`);
    }
  }
}

// These take a label in pixels. They return how far down it must move, or null if it has no room.

/** @type {(label: Label, room: Room, growth: number) => ?number} */
function roomFor(label, room, growth) {
  if (label.kind === 'disc') return roomInDisc(label, room);
  if (label.kind === 'badge') return roomForBadge(label, room);
  return growth > MOST_GROWTH[label.kind] && label.urgency === 0 ? null : roomForName(label, room, growth);
}

/** @type {(label: Label, room: Room, growth: number) => ?number} Below its dot, or else above. */
function roomForName({x, y, radius, size, width}, room, growth) {
  // Names that are much larger than their room would bury the dots, so they keep a distance.
  const gap = clamp(14 * (growth - 1.4), 0, 14);
  const below = radius * (1 - growth);
  if (room.take(x, y + radius + 0.65 * size, width + gap, size + gap)) return below;
  return room.take(x, y - radius - 0.6 * size, width + gap, size + gap) ? below - 2 * radius - 1.25 * size : null;
}

/** @type {(label: Label, room: Room) => ?number} A name may touch its round corners. */
const roomForBadge = ({x, y, size, width}, room) => (room.take(x, y, width + size / 3, 1.1 * size) ? 0 : null);

/** @type {(label: Label, room: Room) => ?number} */
function roomInDisc({x, y, radius, size, width, group, urgency}, room) {
  const isTerse = group.classList.toggle('terse', radius < DISC_PIXELS.forSize);
  const fits = (radius >= DISC_PIXELS.forId || urgency > 0) && room.take(x, y, width, (isTerse ? 1 : 2) * size);
  return !fits ? null : isTerse ? 0.45 * size : 0;
}
