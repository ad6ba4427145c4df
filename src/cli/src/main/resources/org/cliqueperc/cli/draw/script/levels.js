// The controls that choose a view: the slider, the table of levels, and the button for the best.

class LevelControls {
  #slider = /** @type {HTMLInputElement} */ (part('#slider'));
  #scroller = /** @type {HTMLElement} */ (part('#table'));
  /** @type {?View} The table must not move under the pointer, so it does not scroll to a row that was clicked. */
  #clicked = null;

  /** @param {(view: View, isFinal: boolean) => void} choose a choice is not final while the slider is held */
  constructor(choose) {
    this.rows = data.levels.map(({cells}, index) => {
      const row = html('tr', {}, ...cells.map(cell => html('td', {}, cell)));
      row.classList.toggle('recommended', index === data.recommended);
      row.onclick = () => choose((this.#clicked = levels[index]), true);
      return row;
    });
    part('table').append(
      ...(data.recommended < 0 ? [] : [html('caption', {}, `★ k = ${levels[data.recommended].k} is recommended`)]),
      html('thead', {}, html('tr', {}, ...data.headings.map(heading => html('th', {}, heading)))),
      html('tbody', {}, ...this.rows),
    );

    const slid = () => levels[this.#slider.valueAsNumber];
    this.#slider.max = String(levels.length - 1);
    this.#slider.value = String(data.chosen);
    this.#slider.oninput = () => choose(slid(), false);
    // From the best, a click on the slider's knob changes no value, but still means that level.
    this.#slider.onchange = this.#slider.onclick = () => choose(slid(), true);
    part('#best').hidden = !best;
    part('#best').onclick = () => choose(!best || part('#best').matches('[aria-pressed=true]') ? slid() : best, true);
  }

  /** @param {View} view */
  show(view) {
    const index = levels.indexOf(view);
    part('#k').textContent = view.k === null ? 'Any k' : `k = ${view.k}`;
    part('#best').setAttribute('aria-pressed', view === best);
    this.#slider.classList.toggle('idle', view === best);
    this.rows.forEach((row, each) => row.classList.toggle('current', each === index));
    if (index < 0) return;
    this.#slider.value = String(index);
    this.#slider.setAttribute('aria-valuetext', String(view.k));
    if (view !== this.#clicked) {
      this.#clicked = null;
      this.#scrollTo(this.rows[index]);
    }
  }

  /** The table's head and caption each cover about a row. @param {HTMLElement} row */
  #scrollTo(row) {
    const [box, frame] = [row.getBoundingClientRect(), this.#scroller.getBoundingClientRect()];
    if (box.top < frame.top + box.height || box.bottom > frame.bottom - box.height) {
      this.#scroller.scrollTop += box.top - frame.top - (frame.height - box.height) / 2;
    }
  }
}
