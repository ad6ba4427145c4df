// Draws branches: k runs to the right, each row is a branch, and a line is thicker for more members.

/** In pixels. A finger needs higher rows than a mouse. */
const DIAGRAM = {row: matchMedia('(pointer: coarse)').matches ? 20 : 12, leastColumn: 11, axis: 16, names: 120};

/** @type {(community: ?Community, ancestor: Community) => boolean} */
const stemsFrom = (community, ancestor) =>
  community !== null && (community === ancestor || stemsFrom(community.parent, ancestor));

/** What can be clicked has the address to which it leads in `data-goal`. */
class BranchDiagram {
  /** @param {Branch[]} rows @param {Place} place @param {number} room the width that it should not exceed */
  constructor(rows, place, room) {
    this.rows = rows;
    this.view = place.view;
    this.selected = place.community?.inLevel;
    this.column = Math.max(DIAGRAM.leastColumn, Math.floor((room - DIAGRAM.names) / levels.length));
    this.width = this.column * levels.length + DIAGRAM.names;
    this.height = DIAGRAM.axis + rows.length * DIAGRAM.row + 3;
  }

  draw() {
    const {width, height, column, view} = this;
    const root = svg('svg', {width, height, 'role': 'img', 'aria-label': 'The hierarchy'});
    if (view !== best) root.append(svg('rect', {class: 'column', x: this.x(view) - column / 2, width: column, height}));
    root.append(...levels.map(level => this.#tick(level)));
    const bands = this.rows.flatMap(branch => branch.communities.flatMap(each => this.#band(each, branch) ?? []));
    root.append(...bands.filter(band => !band.matches('.lit')), ...bands.filter(band => band.matches('.lit')));
    for (const branch of this.rows) {
      root.append(...branch.communities.map(each => this.#cell(each, branch)), this.#names(branch));
    }
    return root;
  }

  /** @param {View} level */
  x(level) {
    return (levels.indexOf(level) + 0.5) * this.column;
  }

  /** @param {Branch} branch */
  #y(branch) {
    return DIAGRAM.axis + (this.rows.indexOf(branch) + 0.5) * DIAGRAM.row;
  }

  /** @param {Community} community */
  #thickness({members}) {
    return 1 + 8 * Math.sqrt(members.length / levels[0].communities[0].members.length);
  }

  /** Narrow columns have room for every fifth number. @param {View} level */
  #tick(level) {
    const prefix = level === levels[0] && this.column >= 40 ? 'k = ' : '';
    const text = this.column >= 22 || Number(level.k) % 5 === 0 ? `${prefix}${level.k}` : '·';
    const area = svg('rect', {x: this.x(level) - this.column / 2, width: this.column, height: DIAGRAM.axis});
    const number = svg('text', {x: this.x(level), y: 11}, text);
    return svg('g', {'class': 'tick', 'data-goal': addressOf(overviewOf(level))}, area, number);
  }

  /**
   * The line from its parent, if it has one. It is lit if it leads to or from the selection.
   * @param {Community} community @param {Branch} branch
   */
  #band(community, branch) {
    if (!community.parent) return null;
    const [x, y] = [this.x(community.parent.view), this.#y(branch)];
    const stem = community === branch.communities[0] ? branch.parent : null;
    const start = stem ? `M${x} ${this.#y(stem)}V${y - 6}q0 6 6 6` : `M${x} ${y}`;
    const isLit = this.selected && (stemsFrom(this.selected, community) || stemsFrom(community, this.selected));
    const d = `${start}H${this.x(community.view)}`;
    return svg('path', {'class': isLit ? 'band lit' : 'band', d, 'stroke-width': this.#thickness(community)});
  }

  /** Those that are in the picture have its colours. @param {Community} community @param {Branch} branch */
  #cell(community, branch) {
    const goal = this.view === best && community.asBest ? community.asBest : community;
    const colour = goal.view === this.view ? colourOf(goal) : null;
    const radius = Math.max(colour ? 4 : 2, this.#thickness(community) / 2 + 0.5);
    const cell = svg('g', {
      'class': community.asBest ? 'cell best' : 'cell',
      'data-goal': addressOf(placeOf(goal, overviewOf(this.view))),
      'transform': `translate(${this.x(community.view)} ${this.#y(branch)})`,
    });
    cell.append(svg('rect', {x: -this.column / 2, y: -DIAGRAM.row / 2, width: this.column, height: DIAGRAM.row}));
    if (community.asBest) cell.append(svg('path', {d: 'M0 -6L6 0L0 6L-6 0Z', fill: colour ?? '#3d444d'}));
    else cell.append(svg('circle', {r: radius, fill: colour ?? '#9aa1ab'}));
    if (community === this.selected) cell.append(svg('circle', {class: 'ring', r: 8}));
    return cell;
  }

  /** Who is left at the end of the branch, as far as there is room. @param {Branch} branch */
  #names(branch) {
    const last = branch.communities[branch.communities.length - 1];
    const x = this.x(last.view) + 12;
    const names = [3, 2].map(count => last.topMembers(count)).find(text => x + widthOf(text, 10, false) < this.width);
    return svg('text', {x, y: this.#y(branch) + 3.5}, names ?? last.topMembers(1));
  }
}
