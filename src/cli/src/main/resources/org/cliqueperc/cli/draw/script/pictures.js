// The fonts and colours of the pictures that Java draws.

const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
const NAME_SIZE = 11;

/**
 * `links` has the pairs of nodes whose edges can be singled out.
 * @typedef {{root: SVGSVGElement, caption: string[], links: number[][]}} Picture
 */

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));

/** @type {(text: string, size: number, isBold: boolean) => number} */
function widthOf(text, size, isBold) {
  ruler.font = `${isBold ? 'bold ' : ''}${size}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/** @type {Map<View, (?string)[]>} */
const coloursByView = new Map();

/** @type {(community: Community) => ?string} Null if it is not drawn. */
function colourOf({view, id}) {
  if (!coloursByView.has(view)) {
    const shapes = view.picture.querySelectorAll('.badge rect, .disc circle');
    coloursByView.set(
      view,
      [...shapes].map(shape => shape.getAttribute('fill')),
    );
  }
  return coloursByView.get(view)?.[id] ?? null;
}
