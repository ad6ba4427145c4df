// A picture on the stage: which of its elements stand for which node or community.

class Scene {
  /** @type {Map<Item, SVGElement[]>} A node has its dot and its name, a community its disc or its hull and its badge. */
  elements = new Map();

  /** @param {Picture} picture @param {View} view */
  constructor({root, links}, view) {
    this.root = root;
    this.links = links;
    this.view = view;
    this.width = root.viewBox.baseVal.width;
    this.height = root.viewBox.baseVal.height;
    this.hasDiscs = root.querySelector('.disc') !== null;
    root.querySelectorAll('title').forEach(title => title.remove());
    // Names move above all dots, since they may be shown larger than the room that they were given.
    for (const dot of root.querySelectorAll('[data-node]')) {
      const name = /** @type {Element} */ (dot.cloneNode());
      dot.parentNode?.append(filled(name, {class: 'name'}, [/** @type {Element} */ (dot.lastElementChild)]));
      dot.classList.add('dot');
    }
    for (const element of /** @type {NodeListOf<SVGElement>} */ (
      root.querySelectorAll('[data-node], [data-community]')
    )) {
      const item = /** @type {Item} */ (this.itemAt(element));
      addTo(this.elements, item, element);
    }
    /** Holds the links of whatever is singled out. */
    this.traces = svg('path', {class: 'traces'});
    root.firstElementChild?.after(this.traces);
  }

  /** @param {Element} target @returns {?Item} */
  itemAt(target) {
    const marks = /** @type {?SVGElement} */ (target.closest('[data-node], [data-community]'))?.dataset;
    if (!marks) return null;
    return marks.node ? Number(marks.node) : this.view.communities[Number(marks.community)];
  }

  /** The centre and radius of a drawn node's dot, or of a community's disc or badge. @param {Item} item */
  circleOf(item) {
    const elements = this.elements.get(item) ?? [];
    const group = elements[isNode(item) ? 0 : elements.length - 1];
    const [x, y] = (group.getAttribute('transform')?.match(/-?[\d.]+/g) ?? []).map(Number);
    return {x, y, radius: Number(group.querySelector('circle')?.getAttribute('r') ?? 0)};
  }

  /** What stands for an item: itself, or among discs a node's communities. Empty if nothing does. @param {Item} item */
  standIns(item) {
    const items = isNode(item) && this.hasDiscs ? this.view.communitiesOf(item) : [item];
    return /** @type {Item[]} */ (items).filter(each => this.elements.has(each));
  }
}
