// The hierarchy as branches: a community, its largest child, and so on up in k. Every other child starts a new branch.

/** In the choice of what to draw, a branch that holds one of the best communities weighs so many times its members. */
const WEIGHT_OF_THE_BEST = 4;

/** @typedef {{communities: Community[], parent: ?Branch, weight: number}} Branch */

class Branches {
  /** @type {Map<Community, Branch>} */
  of = new Map();

  constructor() {
    for (const community of levels.flatMap(level => level.communities)) {
      const parent = community.parent && (this.of.get(community.parent) ?? null);
      const branch =
        parent && community.parent?.children[0] === community ? parent : {communities: [], parent, weight: 0};
      branch.communities.push(community);
      branch.weight += community.members.length;
      this.of.set(community, branch);
    }
    const all = [...new Set(this.of.values())];
    for (const branch of all) branch.weight *= branch.communities.some(each => each.asBest) ? WEIGHT_OF_THE_BEST : 1;
    this.heaviestFirst = all.sort((a, b) => b.weight - a.weight);
  }

  /**
   * Chooses branches, each with those that it stems from. The focus and its offshoots go first, and then the heaviest.
   * In the order returned, no line to a branch crosses another branch.
   * @param {number} most @param {?Branch} focus
   */
  choose(most, focus) {
    /** @type {(branch: ?Branch) => Branch[]} */
    const lineOf = branch => (branch ? [...lineOf(branch.parent), branch] : []);
    const chosen = new Set(lineOf(focus));
    const addUpTo = (/** @type {number} */ limit, /** @type {Branch[]} */ branches) => {
      for (const branch of branches) {
        if (chosen.size >= limit) return;
        const missing = lineOf(branch).filter(each => !chosen.has(each));
        if (chosen.size + missing.length <= limit) missing.forEach(each => chosen.add(each));
      }
    };
    addUpTo(
      most / 2,
      this.heaviestFirst.filter(branch => focus && branch.parent === focus),
    );
    addUpTo(most, this.heaviestFirst);

    /** @type {(parent: ?Branch) => Branch[]} */
    const below = parent =>
      [...chosen]
        .filter(branch => branch.parent === parent)
        .sort((a, b) => b.communities[0].k - a.communities[0].k || a.communities[0].id - b.communities[0].id)
        .flatMap(branch => [branch, ...below(branch)]);
    return below(null);
  }
}
