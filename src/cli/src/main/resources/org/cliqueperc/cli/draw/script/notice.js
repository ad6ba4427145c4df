// Says why something that was asked for is missing from the picture.

/** @type {(scene: Scene, items: Item[]) => string} Empty if all are drawn. */
function noticeAbout(scene, items) {
  const undrawn = items.filter(item => scene.standIns(item).length === 0).length;
  if (items.length === 1 && isNode(items[0])) return noticeAboutNode(scene, items[0]);
  if (undrawn === 0) return '';
  if (items.length === 1 && !isNode(items[0])) {
    return `#${items[0].id} is not drawn: it is not among the largest. You can still look inside.`;
  }
  return `${undrawn} of the ${items.length} matches ${undrawn === 1 ? 'is' : 'are'} not drawn.`;
}

/** @type {(scene: Scene, node: number) => string} */
function noticeAboutNode(scene, node) {
  if (scene.elements.has(node)) return '';
  const start = `${labelOf(node)} is not drawn`;
  const communities = scene.view.communitiesOf(node).length;
  const marked = scene.standIns(node).length;
  if (communities === 0) return `${start}: it is in no community ${scene.view.where}.`;
  if (!scene.hasDiscs) return `${start}: it is not among the best-linked members.`;
  if (marked === 0) return `${start}, and no community of its is among the largest.`;
  if (marked < communities) return `${start}. The drawn ones of its ${communities} communities are marked.`;
  return `${start}. Its ${communities === 1 ? 'community is' : 'communities are'} marked.`;
}
