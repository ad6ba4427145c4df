// Which part of the picture the stage shows. Zoom and movement are bounded, so the picture cannot be lost.

/** Scales are pixels for each unit of the picture. At 1, names have the size for which they were laid out. */
const SCALES = {largest: 4, largestFitted: 1.6, comfortable: 0.7};

class Viewport {
  #x = 0;
  #y = 0;
  #isFitted = true;
  scale = 1;

  /** @param {HTMLElement} stage @param {Scene} scene @param {() => void} onZoom */
  constructor(stage, scene, onZoom) {
    this.stage = stage;
    this.scene = scene;
    this.onZoom = onZoom;
  }

  get #fittedScale() {
    const {width, height} = this.stage.getBoundingClientRect();
    return clamp(Math.min(width / this.scene.width, height / this.scene.height), 1e-3, SCALES.largestFitted);
  }

  fit() {
    this.#show(this.scene.width / 2, this.scene.height / 2, this.#fittedScale);
    this.#isFitted = true;
    this.onZoom();
  }

  /** Follows a change in the stage's size, or in which labels matter most. */
  refresh() {
    if (this.#isFitted) this.fit();
    else this.zoom(1);
  }

  /** Drags the picture by so many pixels. @param {number} dx @param {number} dy */
  move(dx, dy) {
    this.#show(this.#x - dx / this.scale, this.#y - dy / this.scale, this.scale);
  }

  /** @param {number} factor @param {Point} [fixed] the point of the window that stays; by default the stage's centre */
  zoom(factor, fixed) {
    const scale = clamp(this.scale * factor, 0.75 * this.#fittedScale, SCALES.largest);
    const {x, y} = fixed ? this.#fromCentre(fixed) : {x: 0, y: 0};
    const shift = 1 / this.scale - 1 / scale;
    this.#show(this.#x + x * shift, this.#y + y * shift, scale);
    this.onZoom();
  }

  /** Brings all these into view. @param {Element[]} elements @param {boolean} mayZoomIn if they are too small to read */
  reveal(elements, mayZoomIn) {
    const boxes = elements.map(element => element.getBoundingClientRect()).filter(box => box.width > 0);
    if (boxes.length === 0) return;
    const [left, right] = [Math.min(...boxes.map(box => box.left)), Math.max(...boxes.map(box => box.right))];
    const [top, bottom] = [Math.min(...boxes.map(box => box.top)), Math.max(...boxes.map(box => box.bottom))];
    const stage = this.stage.getBoundingClientRect();
    const isInView = left >= stage.left && right <= stage.right && top >= stage.top && bottom <= stage.bottom;
    const wanted = mayZoomIn && this.scale < SCALES.comfortable ? 1 / this.scale : 1;
    const factor = Math.min(wanted, (0.85 * stage.width) / (right - left), (0.85 * stage.height) / (bottom - top));
    if (isInView && factor <= 1) return;
    if (this.scale * factor <= this.#fittedScale * 0.999) return this.fit();
    const {x, y} = this.#fromCentre({x: (left + right) / 2, y: (top + bottom) / 2});
    this.move(-x, -y);
    this.zoom(factor);
  }

  /** @param {Point} point */
  #fromCentre({x, y}) {
    const stage = this.stage.getBoundingClientRect();
    return {x: x - stage.x - stage.width / 2, y: y - stage.y - stage.height / 2};
  }

  /** @param {number} x @param {number} y the point of the picture in the centre @param {number} scale */
  #show(x, y, scale) {
    this.#x = clamp(x, 0, this.scene.width);
    this.#y = clamp(y, 0, this.scene.height);
    this.scale = scale;
    this.#isFitted = false;
    const stage = this.stage.getBoundingClientRect();
    const [width, height] = [stage.width / scale, stage.height / scale];
    this.scene.root.setAttribute('viewBox', `${this.#x - width / 2} ${this.#y - height / 2} ${width} ${height}`);
  }
}
