import { ask, listen, repeat } from './api.js';
import { el, empty, panel, satelliteLink, show } from './dom.js';
import { time, words } from './format.js';

const KEPT = 30;

export function alertTag(kind, cleared) {
  const tone = cleared ? 'good' : kind === 'IMPACT' ? 'bad' : 'warn';
  return el('span', { class: `tag ${tone}` }, words(kind) + (cleared ? ' cleared' : ''));
}

/** Without an error's six numbers, which its tooltip has, and with times as the rest of the page writes them. */
const plainly = (message) => message.replace(/: r = .*km\/s(, mu = \S+)?\./, '.').replace(/(\d{4}-\d\d-\d\d)T([\d:]{8})Z/g, '$1 $2');

/** Alerts or errors, newest first. */
export function newsList(records, whenEmpty, linked = true) {
  const item = (record) => el('li', {},
    el('div', { class: 'row' },
      record.code ? el('span', { class: 'tag bad' }, words(record.code)) : alertTag(record.kind, record.cleared),
      // A satellite that has sent only errors has no page.
      linked && record.satellite_id && (record.code ? el('span', {}, record.satellite_id) : satelliteLink(record.satellite_id)),
      record.epoch && el('time', {}, time(record.epoch))),
    el('p', { title: record.code ? record.message : null }, plainly(record.message)));
  return records.length ? el('ol', { class: 'news', tabindex: 0 }, records.map(item)) : empty(whenEmpty);
}

export function newsPanels(signal) {
  const boxes = { alerts: el('div', { id: 'alerts' }, empty('Loading…')), errors: el('div', { id: 'errors' }, empty('Loading…')) };
  const records = { alerts: [], errors: [] };

  function add(kind, newestFirst) {
    // What was loaded and what is streamed overlap for a moment.
    const distinct = new Map([...newestFirst, ...records[kind]].map((record) => [JSON.stringify(record), record]));
    records[kind] = [...distinct.values()].slice(0, KEPT);
    show(boxes[kind], newsList(records[kind], `No ${kind}.`));
  }

  const load = () => Promise.all(Object.keys(boxes).map(async (kind) => add(kind, (await ask(`${kind}?limit=${KEPT}`))[kind])));
  const take = (events) => Object.keys(boxes).forEach((kind) =>
    add(kind, events.filter((event) => event.kind === kind).slice(-KEPT).map((event) => event.record).reverse()));
  // The header tells of a lost connection.
  repeat(signal, () => listen('kinds=alerts,errors', signal, load, take).catch(() => {}));
  return [panel('Latest alerts', null, boxes.alerts), panel('Latest errors', null, boxes.errors)];
}
