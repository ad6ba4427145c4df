// Turns mouse, fingers, wheel and keys into movements of the viewport, and into taps.

/** A pointer that has gone further, in pixels, is dragging. */
const TAP_SLACK = {mouse: 4, finger: 10};

const ZOOM_STEP = 1.5;
const KEY_STEP_PIXELS = 60;

/** Pixels of scrolling that double the size. A pinch on a trackpad arrives as a wheel with Control, in small steps. */
const PIXELS_TO_DOUBLE = {wheel: 400, pinch: 70};

/** By the wheel event's deltaMode: pixels, lines and pages. */
const PIXELS_PER_DELTA = [1, 32, 400];

/** @type {(stage: HTMLElement, viewport: () => Viewport, onTap: (target: Element) => void) => void} */
function followPointers(stage, viewport, onTap) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {?{target: Element, x: number, y: number}} The press, for as long as it may still be a tap. */
  let press = null;

  const grip = () => {
    const [a, b = a] = pointers.values();
    return {x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y)};
  };
  stage.onpointerdown = event => {
    if (event.button !== 0) return;
    if (event.isPrimary) pointers.clear();
    const point = {x: event.clientX, y: event.clientY};
    pointers.set(event.pointerId, point);
    press = pointers.size === 1 ? {...point, target: /** @type {Element} */ (event.target)} : null;
  };
  addEventListener('pointermove', event => {
    if (!pointers.has(event.pointerId)) return;
    const slack = event.pointerType === 'mouse' ? TAP_SLACK.mouse : TAP_SLACK.finger;
    if (press && Math.hypot(event.clientX - press.x, event.clientY - press.y) < slack) return;
    press = null;
    const before = grip();
    pointers.set(event.pointerId, {x: event.clientX, y: event.clientY});
    const after = grip();
    viewport().move(after.x - before.x, after.y - before.y);
    if (before.spread > 0 && after.spread > 0) viewport().zoom(after.spread / before.spread, after);
  });
  addEventListener('pointerup', event => {
    if (pointers.delete(event.pointerId) && press) onTap(press.target);
  });
  addEventListener('pointercancel', event => pointers.delete(event.pointerId));
}

/** @type {(stage: HTMLElement, viewport: () => Viewport) => void} */
function followWheel(stage, viewport) {
  stage.addEventListener(
    'wheel',
    event => {
      event.preventDefault();
      const pixels = event.deltaY * PIXELS_PER_DELTA[event.deltaMode];
      const factor = 2 ** (-pixels / (event.ctrlKey ? PIXELS_TO_DOUBLE.pinch : PIXELS_TO_DOUBLE.wheel));
      viewport().zoom(clamp(factor, 1 / ZOOM_STEP, ZOOM_STEP), {x: event.clientX, y: event.clientY});
    },
    {passive: false},
  );
}

/** @type {(area: HTMLElement, viewport: () => Viewport) => void} The keys work on the picture and on its buttons. */
function followKeysAndButtons(area, viewport) {
  /** @type {Record<string, () => void>} */
  const actions = {
    'ArrowLeft': () => viewport().move(KEY_STEP_PIXELS, 0),
    'ArrowRight': () => viewport().move(-KEY_STEP_PIXELS, 0),
    'ArrowUp': () => viewport().move(0, KEY_STEP_PIXELS),
    'ArrowDown': () => viewport().move(0, -KEY_STEP_PIXELS),
    '+': () => viewport().zoom(ZOOM_STEP),
    '=': () => viewport().zoom(ZOOM_STEP),
    '-': () => viewport().zoom(1 / ZOOM_STEP),
    '0': () => viewport().fit(),
  };
  area.onkeydown = event => {
    if (!(event.key in actions) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  };
  part('#zoom-in').onclick = actions['+'];
  part('#zoom-out').onclick = actions['-'];
  part('#fit').onclick = actions['0'];
}
