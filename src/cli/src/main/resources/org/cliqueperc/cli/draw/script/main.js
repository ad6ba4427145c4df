// Connects the controls to the place, and the place to all that shows it.

const searchField = /** @type {HTMLInputElement} */ (part('#search'));

let place = placeAt(location.hash);
/** Typing makes one step of the history, however many selections it passes through. */
let lastStepWasTyped = false;

const levelControls = new LevelControls((view, isFinal) => {
  // A node is the same in every view; a community's id is not.
  const next = view === place.view ? place : {...overviewOf(view), node: place.node};
  if (next !== place) showPlace(next);
  if (isFinal) record(false);
});
const hierarchy = new Hierarchy(go);
const stage = new Stage(place);

const currentMatches = () => matchesOf(searchField.value.trim(), place.view);

/** @type {(next: Place, reveals?: boolean) => void} */
function showPlace(next, reveals = true) {
  place = next;
  const matches = currentMatches();
  showTip('');
  levelControls.show(place.view);
  hierarchy.show(place);
  showPanel(place, searchField.value.trim() === '' ? null : matches, go);
  stage.show(place, matches, reveals);
}

/** @param {boolean} isTyped */
function record(isTyped) {
  const before = location.hash;
  remember(place, isTyped && lastStepWasTyped);
  if (location.hash !== before) lastStepWasTyped = isTyped;
}

/** @type {(next: Place, reveals?: boolean) => void} */
function go(next, reveals = true) {
  showPlace(next, reveals);
  record(false);
}

/** Goes one step out: from a member to its community, from there to the matches, and from there to the overview. */
function leave() {
  if (place.inside) return go(place.node === null ? {...place, inside: false} : {...place, node: null}, false);
  if (selectionOf(place) === null || currentMatches().length < 2) searchField.value = '';
  go(overviewOf(place.view), false);
}

/** @param {string} pane which of them a small screen shows */
function showPane(pane) {
  document.body.dataset.pane = pane;
  for (const tab of part('#panes').children) tab.setAttribute('aria-pressed', tab.value === pane);
}

followPointers(
  stage.element,
  () => stage.viewport,
  target => {
    const item = stage.scene.itemAt(target);
    showPane('panel');
    if (item === null) go(place.inside ? {...place, node: null} : overviewOf(place.view), false);
    else go(item === place.community ? insideOf(item) : placeOf(item, place), false);
  },
);
followWheel(stage.element, () => stage.viewport);
followKeysAndButtons(part('main'), () => stage.viewport);
followMouse(stage.element, target => {
  const item = target && stage.scene.itemAt(target);
  showTip(item === null ? '' : tipAbout(item, place.view));
  stage.pointAt(item);
});
followMouse(part('#details'), target => stage.pointAt(itemsOfLinks.get(target?.closest('a') ?? document.body) ?? null));

part('#details').onclick = (/** @type {MouseEvent} */ event) => {
  const link = /** @type {Element} */ (event.target).closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  // A drag that selects part of one name ends in a click as well.
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !link.contains(selection.anchorNode)) go(placeAt(link.hash));
};

searchField.oninput = () => {
  const matches = currentMatches();
  showPane('panel');
  showPlace(matches.length === 1 ? placeOf(matches[0], place) : overviewOf(place.view));
  record(true);
};
searchField.onkeydown = (/** @type {KeyboardEvent} */ event) => {
  const [first] = event.key === 'Enter' && !event.isComposing ? currentMatches() : [];
  if (first !== undefined) go(placeOf(first, place));
};

addEventListener('keydown', event => {
  if (event.key !== 'Escape' || event.isComposing) return;
  event.preventDefault();
  leave();
});
part('#leave').onclick = leave;
part('#overview').onclick = () => go({...place, node: null, inside: false}, false);
part('#panes').onclick = (/** @type {any} */ event) => event.target.value && showPane(event.target.value);

const pictureName = () => fileNameOf(place.view, place.inside ? place.community : null);
part('#save-svg').onclick = () => downloadSvg(stage.pictureOf(place), pictureName());
part('#save-png').onclick = () => downloadPng(stage.pictureOf(place), pictureName());

addEventListener('hashchange', () => {
  const next = placeAt(location.hash);
  if (addressOf(next) === addressOf(place)) return;
  lastStepWasTyped = false;
  showPlace(next);
});

// A phone has no room for the whole caption until it is asked for.
part('#caption').open = part('#panes').offsetParent === null;
showPane('panel');
showPlace(place);
