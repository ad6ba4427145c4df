// The pane of the hierarchy: which branches it shows, and where a click on it leads.

const MOST_BRANCHES = 12;

class Hierarchy {
  #branches = new Branches();
  #rows = this.#branches.choose(MOST_BRANCHES, null);
  #holder = /** @type {HTMLElement} */ (part('#hierarchy div'));
  /** @type {?Place} */
  #place = null;

  /** @param {(place: Place) => void} go */
  constructor(go) {
    const goalAt = (/** @type {any} */ element) => {
      const address = element?.closest('[data-goal]')?.dataset.goal;
      return address ? placeAt(address) : null;
    };
    this.#holder.onclick = event => {
      const goal = goalAt(event.target);
      if (goal) go(goal);
    };
    followMouse(this.#holder, element => {
      const community = goalAt(element)?.community;
      showTip(community ? tipAbout(community, community.view) : '');
    });
    part('#hierarchy').hidden = part('#panes [value=hierarchy]').hidden = levels.length < 2 || this.#rows.length === 0;
    const redraw = () => this.#place && this.show(this.#place);
    addEventListener('resize', redraw);
    part('#hierarchy').ontoggle = redraw;
  }

  /** @param {Place} place */
  show(place) {
    this.#place = place;
    const selected = place.community?.inLevel;
    const focus = selected && this.#branches.of.get(selected);
    // The rows stay as they are if they can, so that nothing moves under a click.
    if (focus && !this.#rows.includes(focus)) this.#rows = this.#branches.choose(MOST_BRANCHES, focus);
    const total = this.#branches.heaviestFirst.length;
    const share = this.#rows.length < total ? `: ${this.#rows.length} of ${total} branches` : '';
    const legend = best ? ' ◆ is one of the best.' : '';
    part('#hierarchy summary').textContent = `How communities split as k rises${share}.${legend}`;

    const {clientWidth} = this.#holder;
    const diagram = new BranchDiagram(this.#rows, place, clientWidth);
    this.#holder.replaceChildren(diagram.draw());
    const level = selected?.view ?? place.view;
    const x = diagram.x(level) - this.#holder.scrollLeft;
    if (level !== best && (x < 0 || x > clientWidth)) this.#holder.scrollLeft += x - clientWidth / 2;
  }
}
