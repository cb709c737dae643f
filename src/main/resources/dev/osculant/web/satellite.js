import { ask, repeat } from './api.js';
import { el, empty, panel, show, table } from './dom.js';
import { elementFacts } from './facts.js';
import { altitude, fixed, regime, seconds, span, time, words } from './format.js';
import { alertTag, newsList } from './news.js';
import { orbitDrawing } from './orbit.js';
import { elementPlots } from './plots.js';

const MAX_POINTS = 10000;
const LISTED_PASSAGES = 10;

function passageTable(satellite) {
  if (!satellite.passages.length) return empty('No passage yet.');
  const surfaceKm = satellite.body_radius_km;
  return table([
    ['No.', (passage) => (passage.track > 1 ? `${passage.track}.` : '') + passage.number, true],
    ['Time UTC', (passage) => time(passage.time, 3)],
    ['± s', (passage) => fixed(passage.uncertainty_s, 3), true],
    [surfaceKm == null ? 'Radius km' : 'Altitude km', (passage) => fixed(altitude(passage.radius_km, surfaceKm ?? 0), 3), true],
    ['Speed km/s', (passage) => fixed(passage.speed_km_s, 4), true],
    ['Method', (passage) => words(passage.method) + (passage.well_defined ? '' : ', shallow')],
  ], satellite.passages.slice(-LISTED_PASSAGES).reverse());
}

export function satelliteView(id, signal) {
  const summary = el('span', { class: 'row quiet' });
  const [drawing, facts, passages, alerts] = ['drawing', 'facts', 'passages', 'alerts'].map((name) => el('div', { id: name }));
  const plots = elementPlots(signal);
  const notice = el('div', {}, empty('Loading…'));
  const content = el('div', { class: 'stack', hidden: '' },
    el('div', { class: 'columns detail' }, panel('Orbit, to scale', null, drawing), panel('Osculating elements', null, facts)),
    el('div', { class: 'columns halves' }, plots.panels, panel('Periapsis passages', null, passages), panel('Alerts', null, alerts)));
  const byEpoch = new Map();
  let seenOffset = null;

  function render(satellite) {
    const { elements, body_radius_km: surfaceKm } = satellite;
    const heard = `heard ${span(Date.now() / 1000 - seconds(satellite.heard_at))} ago`;
    const about = elements ? [regime(elements, surfaceKm), elements.frame] : [];
    show(summary, ...satellite.standing_alerts.map((kind) => alertTag(kind)),
      el('span', {}, [...about, `track ${satellite.track}`, `${fixed(satellite.revolution_count)} revolution${satellite.revolution_count === 1 ? '' : 's'}`, heard].join(' · ')));
    show(drawing, elements ? orbitDrawing(elements, surfaceKm) : empty('The latest state is rejected by the present settings.'));
    show(facts, elements ? elementFacts(elements, surfaceKm, [['Next periapsis', time(satellite.next_periapsis, 3), 'UTC']]) : empty('None.'));
    show(passages, passageTable(satellite));
    show(alerts, newsList([...satellite.alerts].reverse(), 'No alerts.', false));
  }

  async function plot(satellite) {
    const since = seenOffset == null ? '' : `&after=${seenOffset}`;
    for (const elements of (await ask(`elements/${encodeURIComponent(id)}?limit=${MAX_POINTS}${since}`)).elements) byEpoch.set(elements.epoch, elements);
    seenOffset = satellite.offset;
    // A rogue epoch is on the elements topic too, and would squash the whole plot.
    const epochs = [...byEpoch.keys()].filter((epoch) => epoch <= (satellite.elements?.epoch ?? epoch)).sort();
    epochs.splice(0, Math.max(0, epochs.length - MAX_POINTS)).forEach((epoch) => byEpoch.delete(epoch));
    if (!signal.aborted) plots.update(satellite, epochs.map((epoch) => byEpoch.get(epoch)));
  }

  repeat(signal, async () => {
    try {
      const satellite = await ask(`satellites/${encodeURIComponent(id)}`);
      notice.hidden = true;
      content.hidden = false;
      render(satellite);
      if (satellite.offset !== seenOffset) await plot(satellite);
    } catch (failure) {
      // The header tells of any other failure.
      if (failure.status === 404) {
        show(notice, empty('No satellite has this id. It will appear here with its first good state.'));
        notice.hidden = false;
        content.hidden = true;
      }
    }
  });
  return [el('div', { class: 'row title' }, el('a', { href: '#/' }, '← Fleet'), el('h1', {}, id), summary), notice, content];
}
