// Shows the picture of a place with its caption, and singles out what is selected, found or pointed at.

class Stage {
  element = /** @type {HTMLElement} */ (part('#stage'));
  #key = '';
  /** @type {Item[]} What stands out while nothing is pointed at. */
  #items = [];

  /** @param {Place} place */
  constructor(place) {
    const {scene, viewport} = this.#mount(place);
    this.scene = scene;
    this.viewport = viewport;
    new ResizeObserver(() => this.viewport.refresh()).observe(this.element);
  }

  /** Each call makes new elements. @param {Place} place @returns {Picture} */
  pictureOf({view, community, inside}) {
    const aspect = this.element.clientWidth / Math.max(1, this.element.clientHeight);
    if (inside && community) return pictureInside(community, aspect);
    return {root: /** @type {SVGSVGElement} */ (view.picture.cloneNode(true)), caption: view.caption, links: []};
  }

  /** @param {Place} place @param {Item[]} matches @param {boolean} reveals whether the picture may move to them */
  show(place, matches, reveals) {
    part('#overview').hidden = !place.inside;
    if (Stage.#keyOf(place) !== this.#key) Object.assign(this, this.#mount(place));
    const selection = place.inside ? place.node : selectionOf(place);
    this.#items = selection !== null ? [selection] : place.inside ? [] : matches;
    const standingOut = highlight(this.scene, this.#items);
    this.viewport.refresh();
    if (reveals) {
      this.viewport.reveal(
        standingOut.flatMap(item => this.scene.elements.get(item) ?? []),
        selection !== null,
      );
    }
    part('#notice').textContent = noticeAbout(this.scene, this.#items);
  }

  /** @param {?Item} item */
  pointAt(item) {
    const isDrawn = item !== null && this.scene.standIns(item).length > 0;
    highlight(this.scene, isDrawn ? [item] : this.#items);
  }

  /** @param {Place} place */
  static #keyOf(place) {
    return addressOf(place.inside ? {...place, node: null} : overviewOf(place.view));
  }

  /** @param {Place} place */
  #mount(place) {
    const picture = this.pictureOf(place);
    const scene = new Scene(picture, place.view);
    const labels = new Labels(scene);
    /** @type {Viewport} */
    const viewport = new Viewport(this.element, scene, () => labels.place(viewport.scale));
    part('#caption summary').textContent = `${picture.caption[0]} ${data.edgeRule}`.trim();
    part('#caption p').textContent = picture.caption.slice(1).join(' ');
    this.element.replaceChildren(scene.root);
    this.#key = Stage.#keyOf(place);
    return {scene, viewport};
  }
}
