// Everything on the page is built here, from text nodes. No string is ever parsed as HTML.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

export const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const panel = (title, tools, ...content) =>
  el('section', { class: 'panel' }, el('div', { class: 'head row' }, el('h2', {}, title), tools), ...content);

export const empty = (...text) => el('p', { class: 'empty' }, ...text);

export const satelliteLink = (id) => el('a', { href: `#/satellite/${encodeURIComponent(id)}`, title: id }, id);

/** Each column is [title, cell from a row, whether it is a number]. */
export function table(columns, rows) {
  const align = (numeric) => (numeric ? 'number' : null);
  const heads = columns.map(([title, , numeric]) => el('th', { scope: 'col', class: align(numeric) }, title));
  const line = (row) => el('tr', {}, columns.map(([, cell, numeric]) => el('td', { class: align(numeric) }, cell(row))));
  return el('div', { class: 'scroll' }, el('table', {}, el('thead', {}, el('tr', {}, heads)), el('tbody', {}, rows.map(line))));
}

/** Changes only what differs, so that focus, selection and scrolling survive a refresh. */
export function show(parent, ...wanted) {
  wanted.forEach((fresh, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(fresh);
    else if (old.isEqualNode(fresh)) return;
    else if (old.nodeType === Node.ELEMENT_NODE && old.cloneNode().isEqualNode(fresh.cloneNode())) show(old, ...fresh.childNodes);
    else old.replaceWith(fresh);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}
