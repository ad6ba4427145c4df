// The diagram of the hierarchy: k runs to the right, each row is a branch, and a line's width follows the size.

const MOST_BRANCHES = 12;

/** In pixels. A finger needs higher rows than a mouse. */
const DIAGRAM = {row: matchMedia('(pointer: coarse)').matches ? 20 : 12, leastColumn: 11, axis: 16, names: 120};

class Hierarchy {
  #branches = new Branches();
  #rows = this.#branches.choose(MOST_BRANCHES, null);
  #holder = /** @type {HTMLElement} */ (part('#hierarchy div'));
  /** @type {WeakMap<Element, Community | View>} */
  #targets = new WeakMap();
  /** @type {?Place} */
  #place = null;
  #column = 0;

  /** @param {(place: Place) => void} go */
  constructor(go) {
    const targetAt = (/** @type {any} */ element) => this.#targets.get(element?.closest('.cell'));
    this.#holder.onclick = event => {
      const target = targetAt(event.target);
      if (target) go(target instanceof View ? overviewOf(target) : {...overviewOf(target.view), community: target});
    };
    followMouse(this.#holder, element => {
      const target = targetAt(element);
      showTip(target instanceof Community ? tipAbout(target, target.view) : '');
    });
    part('#hierarchy').hidden = part('#panes [value=hierarchy]').hidden = levels.length < 2 || this.#rows.length === 0;
    addEventListener('resize', () => this.#place && this.show(this.#place));
    part('#hierarchy').ontoggle = () => this.#place && this.show(this.#place);
  }

  /** @param {Place} place */
  show(place) {
    this.#place = place;
    const selected = place.community?.inLevel ?? null;
    const focus = selected && this.#branches.of.get(selected);
    // The rows stay as they are if they can, so that nothing moves under a click.
    if (focus && !this.#rows.includes(focus)) this.#rows = this.#branches.choose(MOST_BRANCHES, focus);
    const total = this.#branches.heaviestFirst.length;
    part('#hierarchy summary').textContent = 'How communities split as k rises'
      + (this.#rows.length < total ? `: ${this.#rows.length} of ${total} branches.` : '.')
      + (best ? ' ◆ is one of the best.' : '');

    this.#column = Math.max(DIAGRAM.leastColumn, Math.floor((this.#holder.clientWidth - DIAGRAM.names) / levels.length));
    const height = this.#y(this.#rows.length) - DIAGRAM.row / 2 + 3;
    const current = levels.indexOf(place.view);
    this.#holder.replaceChildren(svg('svg', {width: this.#column * levels.length + DIAGRAM.names, height, role: 'img', 'aria-label': 'The hierarchy'},
      ...current < 0 ? [] : [svg('rect', {class: 'column', x: current * this.#column, width: this.#column, height, rx: 3})],
      ...levels.map((level, index) => this.#tick(level, index)),
      ...this.#bands(selected),
      ...this.#rows.flatMap((branch, row) => [
        ...branch.communities.map(community => this.#cell(community, row, place)), this.#names(branch, row)])));
    const x = this.#x(selected?.view ?? place.view) - this.#holder.scrollLeft;
    if ((selected || current >= 0) && (x < 0 || x > this.#holder.clientWidth)) {
      this.#holder.scrollLeft += x - this.#holder.clientWidth / 2;
    }
  }

  /** @param {View} level */
  #x(level) {
    return (levels.indexOf(level) + 0.5) * this.#column;
  }

  /** @param {number} row */
  #y(row) {
    return DIAGRAM.axis + (row + 0.5) * DIAGRAM.row;
  }

  /** @param {Community} community */
  #thickness({members}) {
    return 1 + 8 * Math.sqrt(members.length / levels[0].communities[0].members.length);
  }

  /** @param {View} level @param {number} index */
  #tick(level, index) {
    const isNumbered = this.#column >= 22 || Number(level.k) % 5 === 0;
    const tick = svg('g', {class: 'cell'},
      svg('rect', {x: index * this.#column, width: this.#column, height: DIAGRAM.axis}),
      svg('text', {x: this.#x(level), y: 11, 'text-anchor': 'middle'},
        isNumbered ? `${index === 0 && this.#column >= 40 ? 'k = ' : ''}${level.k}` : '·'));
    this.#targets.set(tick, level);
    return tick;
  }

  /** The lines from parents to children. Those that lead to or from the selection are lit, and lie on top. @param {?Community} selected */
  #bands(selected) {
    /** @type {(community: ?Community, ancestor: Community) => boolean} */
    const stemsFrom = (community, ancestor) => community !== null && (community === ancestor || stemsFrom(community.parent, ancestor));
    const bands = this.#rows.flatMap((branch, row) => branch.communities.flatMap((community, index) => {
      if (!community.parent) return [];
      const [x, y] = [this.#x(community.parent.view), this.#y(row)];
      const start = index === 0 && branch.parent
        ? `M${x} ${this.#y(this.#rows.indexOf(branch.parent))}V${y - 6}q0 6 6 6` : `M${x} ${y}`;
      const isLit = selected && (stemsFrom(selected, community) || stemsFrom(community, selected));
      return [svg('path', {class: isLit ? 'band lit' : 'band', d: `${start}H${this.#x(community.view)}`, 'stroke-width': this.#thickness(community)})];
    }));
    return [...bands.filter(band => !band.matches('.lit')), ...bands.filter(band => band.matches('.lit'))];
  }

  /** Those of the picture have its colours. @param {Community} community @param {number} row @param {Place} place */
  #cell(community, row, place) {
    const target = place.view === best && community.asBest ? community.asBest : community;
    const colour = target.view === place.view ? colourOf(target) : null;
    const radius = Math.max(colour ? 4 : 2, this.#thickness(community) / 2 + 0.5);
    const cell = svg('g', {class: community.asBest ? 'cell best' : 'cell', 'data-goal': addressOf(placeOf(target, place)), transform: `translate(${this.#x(community.view)} ${this.#y(row)})`},
      svg('rect', {x: -this.#column / 2, y: -DIAGRAM.row / 2, width: this.#column, height: DIAGRAM.row}),
      community.asBest
        ? svg('path', {d: 'M0 -6L6 0L0 6L-6 0Z', fill: colour ?? '#3d444d'})
        : svg('circle', {r: radius, fill: colour ?? '#9aa1ab'}),
      ...community === place.community?.inLevel ? [svg('circle', {class: 'ring', r: 8})] : []);
    this.#targets.set(cell, target);
    return cell;
  }

  /** Who is left at the end of the branch. @param {Branch} branch @param {number} row */
  #names({communities}, row) {
    const last = communities[communities.length - 1];
    const room = this.#column * levels.length + DIAGRAM.names - this.#x(last.view) - 12;
    const names = [3, 2].map(count => last.topMembers(count)).find(text => widthOf(text, 10, false) < room);
    return svg('text', {x: this.#x(last.view) + 12, y: this.#y(row) + 3.5, 'pointer-events': 'none'}, names ?? last.topMembers(1));
  }
}
