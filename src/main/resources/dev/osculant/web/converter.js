import { ApiError, ask } from './api.js';
import { el, empty, panel, show } from './dom.js';
import { elementFacts } from './facts.js';
import { regime } from './format.js';
import { orbitDrawing } from './orbit.js';

const AXES = ['x', 'y', 'z', 'vx', 'vy', 'vz'];
const json = (fields) => JSON.stringify({ satellite_id: 'example', epoch: '2025-03-01T00:00:00Z', ...fields }, null, 1);

const EXAMPLES = {
  'Six numbers': '-6045 -3490 2500\n-3.457 6.618 2.533',
  'Earth-fixed': json({ frame: 'ITRF', x_km: 42164.17, y_km: 0, z_km: 0, vx_km_s: 0, vy_km_s: 0, vz_km_s: 0 }),
  Elements: json({ periapsis_radius_km: 7340, eccentricity: 1.8, inclination_deg: 108, raan_deg: 300, arg_periapsis_deg: 60, true_anomaly_deg: -95 }),
};

/** Six bare numbers become a state at this moment. Anything else goes to the service as it is. */
function requestFor(text) {
  const parts = text.trim().split(/[\s,;[\]()]+/).filter(Boolean);
  if (parts.length !== AXES.length || !parts.every((part) => Number.isFinite(Number(part)))) return { body: text, notes: [] };
  const state = { satellite_id: 'pasted', epoch: new Date().toISOString(), ...Object.fromEntries(AXES.map((axis, index) => [axis, Number(parts[index])])) };
  return { body: JSON.stringify(state), notes: ['No epoch is given: assuming now.'] };
}

export function converterView() {
  const input = el('textarea', { id: 'state', required: '', spellcheck: 'false', placeholder: 'x y z vx vy vz' });
  const notes = el('div', { id: 'notes', role: 'status' });
  const drawing = el('div', { id: 'drawing' }, empty('The orbit will be drawn here.'));
  const facts = el('div', { id: 'facts' }, empty('Paste a state, or try an example.'));
  const label = el('span', { class: 'quiet' });

  async function convert() {
    const request = requestFor(input.value);
    try {
      const elements = await ask('convert', { method: 'POST', body: request.body });
      label.textContent = `${regime(elements, elements.body_radius_km)} · ${elements.frame}`;
      show(notes, ...[...request.notes, ...elements.notes].map((note) => el('p', { class: 'quiet' }, note)));
      show(drawing, orbitDrawing(elements, elements.body_radius_km));
      show(facts, elementFacts(elements, elements.body_radius_km));
    } catch (failure) {
      label.textContent = '';
      show(notes, el('p', { class: 'bad' }, failure instanceof ApiError ? failure.message : 'The service does not answer.'));
      show(drawing, empty('No orbit.'));
      show(facts, empty('No elements.'));
    }
  }

  function tryExample(text) {
    input.value = text;
    convert();
  }

  const example = ([name, text]) => el('button', { type: 'button', onclick: () => tryExample(text) }, name);
  const form = el('form', { class: 'padded', onsubmit: (event) => event.preventDefault() },
    el('label', { for: 'state' }, 'One state: six numbers, JSON, a CSV header and row, an OPM or a TLE. Or elements in JSON, to get their state.'),
    input,
    el('div', { class: 'row' }, el('button', { type: 'submit', id: 'convert' }, 'Convert'), el('span', { class: 'quiet' }, 'Examples:'), Object.entries(EXAMPLES).map(example)),
    notes);
  form.addEventListener('submit', convert);
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });
  const hint = el('span', { class: 'quiet' }, 'Ctrl+Enter converts');
  return [el('div', { class: 'columns halves level' }, panel('Converter', hint, form), panel('Orbit, to scale', label, drawing)),
    panel('Osculating elements', null, facts)];
}
