// The picture as an SVG or a PNG file.

const LEAST_WIDTH_OF_A_FILE = 720;
const PNG_PIXELS = {least: 2000, most: 4000};

/** @type {(picture: Picture) => {markup: string, width: number, height: number}} The whole of it, under its caption. */
function asDocument({root, caption}) {
  const frame = root.viewBox.baseVal;
  const lines = [data.title, caption[0], ...data.edgeRule.split(/(?<=\.) /).filter(Boolean), ...caption.slice(1)];
  const width = Math.max(LEAST_WIDTH_OF_A_FILE, frame.width);
  const size = width / Math.max(70, ...lines.map(line => widthOf(line, 100, true) / 100 + 2));
  const top = -1.4 * size * (lines.length + 1);
  const height = frame.height - top;
  root.setAttribute('viewBox', `0 ${top} ${width} ${height}`);
  filled(root, {width, height}, []).prepend(
    svg('rect', {y: top, width, height, fill: '#fff'}),
    svg(
      'g',
      {'font-size': size, 'text-anchor': 'start', 'fill': '#333'},
      ...lines.map((line, index) =>
        svg(
          'text',
          {'x': size, 'y': top + (2 + 1.4 * index) * size, 'font-weight': index === 0 ? 'bold' : 'normal'},
          line,
        ),
      ),
    ),
  );
  return {markup: new XMLSerializer().serializeToString(root), width, height};
}

/** @type {(picture: Picture, name: string) => void} */
function downloadSvg(picture, name) {
  download(new Blob([asDocument(picture).markup], {type: 'image/svg+xml'}), `${name}.svg`);
}

/** @type {(picture: Picture, name: string) => Promise<void>} */
async function downloadPng(picture, name) {
  const {markup, width, height} = asDocument(picture);
  const image = new Image();
  // The page's policy admits data addresses only.
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const longest = Math.max(width, height);
  const scale = clamp(2 * longest, PNG_PIXELS.least, PNG_PIXELS.most) / longest;
  const canvas = Object.assign(document.createElement('canvas'), {width: scale * width, height: scale * height});
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  // Rounding can leave the outermost pixels uncovered.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob(png => png && download(png, `${name}.png`));
}
