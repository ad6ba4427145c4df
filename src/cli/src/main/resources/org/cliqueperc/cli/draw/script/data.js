// The communities, from the JSON that PageData writes. A node is its index in the names.

/**
 * @type {{
 *   title: string, names: string[], labels: Record<number, string>, headings: string[], edgeRule: string,
 *   chosen: number, recommended: number, opensOnBest: boolean, mostDrawnInside: number,
 *   levels: {k: number, cells: string[], caption: string[],
 *            communities: [parent: number, missingLinks: string, members: number[]][]}[],
 *   best: ?{caption: string[], communities: [k: number, idInLevel: number][]}
 * }} `labels` has only the names that pictures shorten. `chosen` and `recommended` are indexes of levels.
 */
const data = JSON.parse(part('#data').textContent);

/** @typedef {number | Community} Item A node or a community. */

/** @type {(item: ?Item) => item is number} */
const isNode = item => typeof item === 'number';

/** @type {(node: number) => string} */
const labelOf = node => data.labels[node] ?? data.names[node];

/** What one picture shows: the communities of a level, or the best across k. */
class View {
  /** @type {Community[]} */
  communities = [];
  /** @type {?Map<number, Community[]>} */
  #memberships = null;

  /** @param {?number} k null for the best @param {string[]} caption @param {HTMLTemplateElement} template */
  constructor(k, caption, template) {
    this.k = k;
    this.caption = caption;
    this.picture = /** @type {SVGSVGElement} */ (template.content.firstElementChild);
    /** Ends a sentence about this view. */
    this.where = k === null ? 'among the best' : `at k = ${k}`;
  }

  /** @param {number} node */
  communitiesOf(node) {
    if (!this.#memberships) {
      this.#memberships = new Map();
      for (const community of this.communities) {
        for (const member of community.members) {
          addTo(this.#memberships, member, community);
        }
      }
    }
    return this.#memberships.get(node) ?? [];
  }
}

class Community {
  /** @type {?Community} At k - 1. */
  parent = null;
  /** @type {Community[]} At k + 1, largest first. */
  children = [];
  /** @type {Community} One of the best is also a community of a level. Only that one has relatives. */
  inLevel = this;
  /** @type {?Community} */
  asBest = null;
  /** @type {?[Community, number[]][]} */
  #overlaps = null;

  /**
   * Joins the view, with the next id.
   * @param {View} view @param {number} k @param {number[]} members best-linked first
   * @param {string} missingLinks as MemberLinks encodes them
   */
  constructor(view, k, members, missingLinks) {
    this.id = view.communities.push(this) - 1;
    this.view = view;
    this.k = k;
    this.members = members;
    this.missingLinks = missingLinks;
  }

  /** The communities that it overlaps, each with the nodes they share, and those that share most first. */
  overlaps() {
    if (this.#overlaps) return this.#overlaps;
    /** @type {Map<Community, number[]>} */
    const shared = new Map();
    for (const member of this.members) {
      for (const other of this.view.communitiesOf(member)) addTo(shared, other, member);
    }
    shared.delete(this);
    this.#overlaps = [...shared].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a.id - b.id);
    return this.#overlaps;
  }

  /** The edges among the first `mostDrawnInside` members, as pairs of their ranks. */
  links() {
    const missing = atob(this.missingLinks);
    const links = [];
    for (let i = 0, bit = 0; i < Math.min(this.members.length, data.mostDrawnInside); i++) {
      for (let j = 0; j < i; j++, bit++) {
        if (!((missing.charCodeAt(bit >> 3) >> (bit & 7)) & 1)) links.push([i, j]);
      }
    }
    return links;
  }

  /** @param {number} count */
  topMembers(count) {
    return this.members.slice(0, count).map(labelOf).join(', ') + (this.members.length > count ? ', …' : '');
  }
}

const templates = document.querySelectorAll('template');
const levels = data.levels.map((level, index) => new View(level.k, level.caption, templates[index]));
const levelsByK = new Map(levels.map(level => [level.k, level]));
const best = data.best && new View(null, data.best.caption, templates[levels.length]);

data.levels.forEach(({k, communities}, index) => {
  for (const [parent, missingLinks, members] of communities) {
    const community = new Community(levels[index], k, members, missingLinks);
    community.parent = levelsByK.get(k - 1)?.communities[parent] ?? null;
    community.parent?.children.push(community);
  }
});
for (const [k, id] of data.best?.communities ?? []) {
  const inLevel = /** @type {View} */ (levelsByK.get(k)).communities[id];
  inLevel.asBest = new Community(/** @type {View} */ (best), k, inLevel.members, inLevel.missingLinks);
  inLevel.asBest.inLevel = inLevel;
}
