import { ApiError, ask, repeat } from './api.js';
import { converterView } from './converter.js';
import { fleetView } from './fleet.js';
import { NONE, fixed } from './format.js';
import { satelliteView } from './satellite.js';

const byId = (id) => document.getElementById(id);
const view = byId('view');
let leaving = new AbortController();
let previous = null;

function route() {
  leaving.abort();
  leaving = new AbortController();
  const [, name, id] = /^#\/(\w+)(?:\/(.+))?$/.exec(location.hash) ?? [];
  const current = name === 'convert' ? 'convert' : 'fleet';
  for (const link of document.querySelectorAll('nav a')) link.ariaCurrent = link.dataset.view === current ? 'page' : null;
  const satellite = name === 'satellite' && id ? decoded(id) : null;
  document.title = `${satellite ?? (name === 'convert' ? 'Converter' : 'Fleet')} · Osculant`;
  if (satellite) view.replaceChildren(...satelliteView(satellite, leaving.signal));
  else view.replaceChildren(...(name === 'convert' ? converterView() : fleetView(leaving.signal)));
}

function decoded(id) {
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

function connection(label, message) {
  byId('link').textContent = label;
  byId('link').className = `link ${message == null ? 'live' : 'down'}`;
  byId('banner').textContent = message ?? '';
  byId('banner').hidden = !message;
  byId('sign-in').hidden = label !== 'Locked';
  view.hidden = label === 'Locked';
  view.classList.toggle('stale', message != null);
}

async function refreshStatus() {
  try {
    const status = await ask('status');
    const elapsedS = previous && (Date.parse(status.time) - Date.parse(previous.time)) / 1000;
    // The count of states starts again when an instance does.
    const rate = elapsedS > 0 && status.states >= previous.states ? (status.states - previous.states) / elapsedS : null;
    previous = status;
    byId('satellites').textContent = fixed(status.satellites);
    byId('rate').textContent = fixed(rate);
    byId('lag').textContent = fixed(status.lag);
    connection(status.waiting_for ? 'Waiting' : 'Live', status.waiting_for);
  } catch (failure) {
    previous = null;
    byId('rate').textContent = byId('lag').textContent = NONE;
    if (!(failure instanceof ApiError)) {
      connection('Disconnected', 'The service does not answer. This is what it last said; trying again.');
    } else if (failure.status === 401) {
      connection('Locked', sessionStorage.getItem('token') ? 'That token was not accepted.' : '');
    } else {
      connection('Waiting', `${failure.message} Trying again.`);
    }
  }
}

byId('sign-in').addEventListener('submit', async (event) => {
  event.preventDefault();
  sessionStorage.setItem('token', byId('token').value.replace(/[^!-~]/g, ''));
  await refreshStatus();
  route();
});

byId('theme').addEventListener('click', () => {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = dark ? 'light' : 'dark';
  localStorage.setItem('theme', root.dataset.theme);
  window.dispatchEvent(new Event('resize'));
});

window.addEventListener('hashchange', () => {
  route();
  view.focus({ preventScroll: true });
});

if (localStorage.getItem('theme')) document.documentElement.dataset.theme = localStorage.getItem('theme');
route();
repeat(new AbortController().signal, refreshStatus);
