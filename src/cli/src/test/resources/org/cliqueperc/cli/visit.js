// Uses the page through its controls alone, and appends a line for each thing that it sees.
(() => {
  const log = document.body.appendChild(document.createElement('pre'));
  log.hidden = true;
  const saw = text => log.append(`\nsaw ${text}\n`);
  const one = selector => document.querySelector(selector);
  const many = selector => document.querySelectorAll(selector).length;
  const text = selector => one(selector).textContent;
  const enter = (selector, value) => {
    one(selector).value = value;
    one(selector).dispatchEvent(new Event('input'));
  };
  // The event goes to whatever is on top there, as a real pointer's would.
  const point = (type, element) => {
    const box = element.getBoundingClientRect();
    document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)
        .dispatchEvent(new PointerEvent(type, {bubbles: true}));
  };
  const node = name => [...document.querySelectorAll('[data-node]')].find(each => each.textContent === name);
  const width = () => node('Valjean').querySelector('circle').getBoundingClientRect().width;

  try {
    saw(`opens: ${text('#k')}, ${many('.hull')} hulls, ${many('[data-node]')} nodes, ${many('tbody tr')} levels, ${text('caption')}`);
    point('pointerover', node('Valjean').querySelector('path'));
    saw(`hover: ${text('#tip')}; ${many('.hull.lit')} hulls lit`);
    one('#stage').dispatchEvent(new PointerEvent('pointerleave'));
    saw(`leave: tip hidden ${one('#tip').hidden}, dimmed ${many('.focused') > 0}`);
    point('click', one('.badge[data-community="3"]'));
    saw(`click: ${text('h2')}; ${many('[data-node].lit')} nodes lit`);
    enter('#search', 'GILLE');
    saw(`search: ${text('h2')}; ${many('[data-node].lit')} nodes lit`);
    enter('#search', 'marius');
    saw(`search: ${text('h2')}`);
    enter('#slider', 5);
    saw(`slide: ${text('#k')}, ${many('.hull')} hulls, ${text('h2')}`);
    one('tbody tr').click();
    saw(`row: ${text('#k')}, slider at ${one('#slider').value}`);
    enter('#search', '<img');
    saw(`markup: ${text('h2')}; ${many('img')} images, ${document.title}`);
    const before = width();
    one('#zoom-in').click();
    const zoomed = width();
    one('#fit').click();
    saw(`zoom: ${(zoomed / before).toFixed(1)}, then ${(width() / before).toFixed(1)}`);
    saw(`loaded: ${performance.getEntriesByType('resource').length} resources`);
  } catch (error) {
    saw(error);
  }
})();
