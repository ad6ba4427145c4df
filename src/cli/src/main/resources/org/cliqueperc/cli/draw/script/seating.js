// Places a few linked nodes. The seats are fixed and evenly spread, so names keep their room however dense the links are.

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** @typedef {{x: number, y: number}} Point */

/**
 * Returns a seat for each node, about 1 apart in an ellipse round the origin. Nodes swap seats while that lowers the sum
 * of their links' squared lengths, at a cost cubic in their number for each round.
 * @type {(count: number, links: number[][], aspect: number) => Point[]}
 */
function seatsFor(count, links, aspect) {
  const seats = Array.from({length: count}, (_, rank) => {
    const radius = Math.sqrt((rank + 0.5) / Math.PI);
    return {
      x: radius * Math.cos(rank * GOLDEN_ANGLE) * Math.sqrt(aspect),
      y: (radius * Math.sin(rank * GOLDEN_ANGLE)) / Math.sqrt(aspect),
    };
  });
  const neighbours = seats.map(() => /** @type {number[]} */ ([]));
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const strain = (/** @type {number} */ node) =>
    neighbours[node].reduce(
      (sum, other) => sum + (seats[node].x - seats[other].x) ** 2 + (seats[node].y - seats[other].y) ** 2,
      0,
    );

  for (let improved = true; improved;) {
    improved = false;
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < a; b++) {
        const before = strain(a) + strain(b);
        [seats[a], seats[b]] = [seats[b], seats[a]];
        if (strain(a) + strain(b) < before - 1e-6) improved = true;
        else [seats[a], seats[b]] = [seats[b], seats[a]];
      }
    }
  }
  return seats;
}
