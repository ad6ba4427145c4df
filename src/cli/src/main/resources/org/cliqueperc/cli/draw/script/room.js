// The rectangles of the screen that labels have taken.

/** Rectangles are filed under squares of this many pixels, so that each is compared with few others. */
const ROOM_GRID = 64;

class Room {
  /** @type {Map<string, number[][]>} */
  #taken = new Map();

  /** Takes a rectangle round a centre, if all of it is free. @type {(...rectangle: number[]) => boolean} */
  take(x, y, width, height) {
    const squares = [];
    for (let column = Math.floor((x - width / 2) / ROOM_GRID); column * ROOM_GRID < x + width / 2; column++) {
      for (let row = Math.floor((y - height / 2) / ROOM_GRID); row * ROOM_GRID < y + height / 2; row++) {
        squares.push(`${column} ${row}`);
      }
    }
    const isInTheWay = (/** @type {number[]} */ [otherX, otherY, otherWidth, otherHeight]) =>
      2 * Math.abs(x - otherX) < width + otherWidth && 2 * Math.abs(y - otherY) < height + otherHeight;
    if (squares.some(square => this.#taken.get(square)?.some(isInTheWay))) return false;
    for (const square of squares) addTo(this.#taken, square, [x, y, width, height]);
    return true;
  }
}
