// Shows the panel, with the buttons that act on its content.

/** @type {(place: Place, matches: ?Item[], go: (place: Place) => void) => void} Without a search, matches are null. */
function showPanel(place, matches, go) {
  const selection = selectionOf(place);
  const content = contentOf(place, matches);
  const actions = [
    button(
      'Copy',
      async copy => {
        copy.textContent = (await copyNames(content.lines())) ? 'Copied' : 'The browser forbids copying';
        setTimeout(() => (copy.textContent = 'Copy'), 2000);
      },
      {id: 'copy'},
    ),
    button('↓ CSV', () => downloadCsv(content.rows(), content.fileName), {
      'id': 'save-csv',
      'aria-label': 'Download as CSV',
    }),
  ];
  if (selection !== null && !isNode(selection) && !place.inside) {
    actions.unshift(button('Look inside', () => go(insideOf(selection)), {id: 'inside', class: 'primary'}));
  }

  const hadFocus = part('#panel').contains(document.activeElement);
  part('h2').replaceChildren(...content.heading);
  part('#leave').hidden = selection === null && !matches;
  part('#actions').replaceChildren(...(content.isEmpty ? [] : actions));
  part('#details').replaceChildren(...content.body);
  // Which of the two scrolls depends on the screen.
  part('#panel').scrollTop = part('#details').scrollTop = 0;
  // The focused link is gone, and the keyboard would have to start again from the top of the page.
  if (hadFocus) part('h2').focus({preventScroll: true});
}
