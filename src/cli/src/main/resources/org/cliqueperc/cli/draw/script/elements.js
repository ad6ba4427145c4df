// Makes elements. Children that are strings become text nodes, which is why no name can become markup.

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** @typedef {Record<string, string | number>} Attributes */

/** @type {(selector: string) => any} Only for what page.html always has. */
const part = selector => document.querySelector(selector);

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => HTMLElement} */
const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => SVGElement} */
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);

/** @type {<E extends Element>(element: E, attributes: Attributes, children: (Node | string)[]) => E} */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @type {(label: string, act: (button: HTMLElement) => void, attributes?: Attributes) => HTMLElement} */
function button(label, act, attributes = {}) {
  const element = html('button', attributes, label);
  element.onclick = () => act(element);
  return element;
}
