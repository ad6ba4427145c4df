// The few words that follow the mouse. A finger gets the panel instead.

const NAMES_IN_A_TIP = 5;
const IDS_IN_A_TIP = 12;

/** @type {(item: Item, view: View) => string} */
function tipAbout(item, view) {
  if (!isNode(item)) {
    return `#${item.id} ${item.view.where}, ${item.members.length} members: ${item.topMembers(NAMES_IN_A_TIP)}`;
  }
  const ids = view.communitiesOf(item).map(community => `#${community.id}`);
  const more = ids.length > IDS_IN_A_TIP ? ', …' : '';
  return `${data.names[item]}: ${ids.slice(0, IDS_IN_A_TIP).join(', ') || 'in no community'}${more}`;
}

/** @type {(text: string) => void} An empty text hides it. */
function showTip(text) {
  Object.assign(part('#tip'), {textContent: text, hidden: text === ''});
}

/** @type {(area: HTMLElement, onHover: (target: ?Element) => void) => void} */
function followMouse(area, onHover) {
  /** @type {?EventTarget} */
  let hovered = null;
  // Only movement counts, so that a picture that changes under a resting mouse shows what was asked for.
  area.addEventListener('pointermove', event => {
    if (event.pointerType !== 'mouse' || event.buttons !== 0) return;
    if (event.target !== hovered) onHover(/** @type {Element} */ (hovered = event.target));
    const tip = part('#tip');
    const isLow = event.clientY + 14 + tip.offsetHeight > innerHeight;
    tip.style.left = `${Math.min(event.clientX + 14, innerWidth - 324)}px`;
    tip.style.top = `${event.clientY + (isLow ? -10 - tip.offsetHeight : 14)}px`;
  });
  area.addEventListener('pointerleave', () => hovered && onHover((hovered = null)));
}
