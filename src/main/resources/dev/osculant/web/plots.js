import { el, panel } from './dom.js';
import { NONE, fixed, seconds, time } from './format.js';

const HEIGHT = 170;

/** Each is [title, decimals, the value in a set of elements, the value in a revolution, the latter's name]. */
const QUANTITIES = [
  ['Semi-major axis, km', 3, (elements) => elements.semi_major_axis_km, (turn) => turn.mean_semi_major_axis_km, 'Mean'],
  ['Eccentricity', 7, (elements) => elements.eccentricity, (turn) => turn.mean_eccentricity, 'Mean'],
  ['Inclination, °', 4, (elements) => elements.inclination_deg, (turn) => turn.mean_inclination_deg, 'Mean'],
  ['Periapsis radius, km', 3, (elements) => elements.periapsis_radius_km, (turn) => turn.min_radius_km, 'Lowest flown'],
];

/** A canvas cannot take a CSS variable, so an element works out the theme's colour. */
function colour(name) {
  const probe = document.body.appendChild(el('span'));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function drawMarks(plot, marks) {
  const { ctx, bbox } = plot;
  const ratio = devicePixelRatio;
  ctx.globalAlpha = 0.16;
  for (const [fromS, toS, name] of marks.windows) {
    const [from, to] = [fromS, toS].map((timeS) => Math.max(bbox.left, Math.min(bbox.left + bbox.width, plot.valToPos(timeS, 'x', true))));
    ctx.fillStyle = colour(name);
    ctx.fillRect(from, bbox.top, to - from, bbox.height);
  }
  ctx.globalAlpha = 1;
  for (const [times, name, height, width] of [[marks.passages, 'quiet', 6 * ratio, ratio], [marks.maneuvers, 'warn', bbox.height, 1.5 * ratio]]) {
    ctx.fillStyle = colour(name);
    for (const x of times.map((timeS) => plot.valToPos(timeS, 'x', true))) {
      if (x >= bbox.left && x <= bbox.left + bbox.width) ctx.fillRect(x - width / 2, bbox.top + bbox.height - height, width, height);
    }
  }
}

/** Each is [from, to, colour]: the spells of thrust, of which a standing one runs to the latest state, and a standing forecast. */
function windowsOf(satellite) {
  const window = (alert, name) => [seconds(alert.window_start), seconds(alert.window_end), name];
  const standing = (kind) => satellite.standing_alerts.includes(kind) && satellite.alerts.findLast((alert) => alert.kind === kind && !alert.cleared);
  const [thrust, reentry] = [standing('THRUST'), standing('REENTRY')];
  return [
    ...satellite.alerts.filter((alert) => alert.kind === 'THRUST' && alert.cleared).map((alert) => window(alert, 'accent')),
    thrust && window({ ...thrust, window_end: satellite.elements?.epoch ?? thrust.window_end }, 'accent'),
    reentry && window(reentry, 'bad'),
  ].filter(Boolean);
}

function options([, decimals, , , steadyName], marks) {
  const axis = { stroke: () => colour('quiet'), grid: { stroke: () => colour('line'), width: 1 }, ticks: { show: false }, font: '11px Inter, system-ui, sans-serif' };
  const value = (_, number) => fixed(number, decimals);
  const clock = (timeS) => time(new Date(timeS * 1000).toISOString());
  return {
    width: 300,
    height: HEIGHT,
    tzDate: (timeS) => uPlot.tzDate(new Date(timeS * 1000), 'Etc/UTC'),
    // The time axis reaches ahead to the end of a re-entry's window.
    scales: { x: { range: (_, fromS, toS) => [fromS, toS == null ? null : Math.max(toS, ...marks.windows.map(([, endS]) => endS))] } },
    cursor: { y: false, drag: { x: false } },
    axes: [
      { ...axis, size: 24, space: 85, values: (_, ticks, __, ___, stepS) => ticks.map((timeS) => clock(timeS).slice(...(stepS < 60 ? [11] : stepS < 86400 ? [5, 16] : [0, 10]))) },
      { ...axis, size: 84, values: (_, ticks, __, ___, step) => ticks.map((tick) => fixed(tick, Math.min(10, Math.max(0, Math.ceil(-Math.log10(step)) + (/25/.test(step) ? 1 : 0))))) },
    ],
    series: [
      { label: 'UTC', value: (_, timeS) => (timeS == null ? NONE : clock(timeS)) },
      { label: 'Osculating', value, stroke: () => colour('trace'), width: 1, spanGaps: true },
      { label: steadyName, value, stroke: () => colour('accent'), width: 1.8, spanGaps: true, points: { show: true, size: 3.5, fill: () => colour('accent') } },
    ],
    hooks: { draw: [(plot) => drawMarks(plot, marks)] },
  };
}

/** Gives the plots' panels, and a function that fills them from a satellite and its osculating elements. */
export function elementPlots(signal) {
  const marks = { passages: [], maneuvers: [], windows: [] };
  const boxes = QUANTITIES.map(() => el('div', { class: 'plot' }));
  const plots = QUANTITIES.map((quantity, index) => new uPlot(options(quantity, marks), [[], [], []], boxes[index]));
  const fit = () => plots.forEach((plot, index) => plot.setSize({ width: Math.max(200, boxes[index].clientWidth - 16), height: HEIGHT }));
  const sizes = new ResizeObserver(fit);
  sizes.observe(boxes[0]);
  window.addEventListener('resize', fit, { signal });
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    plots.forEach((plot) => plot.destroy());
  });

  function update(satellite, osculating) {
    const ofTrack = (records) => records.filter((record) => record.track === satellite.track);
    const turns = ofTrack(satellite.revolutions);
    marks.passages = ofTrack(satellite.passages).map((passage) => seconds(passage.time));
    marks.maneuvers = satellite.alerts.filter((alert) => ['MANEUVER', 'ORBIT_CHANGE'].includes(alert.kind)).map((alert) => (seconds(alert.window_start) + seconds(alert.window_end)) / 2);
    marks.windows = windowsOf(satellite);
    const middles = turns.map((turn) => (seconds(turn.start) + seconds(turn.end)) / 2);
    const epochs = osculating.map((elements) => seconds(elements.epoch));
    QUANTITIES.forEach(([, , fromElements, fromTurn], index) =>
      plots[index].setData(uPlot.join([[epochs, osculating.map(fromElements)], [middles, turns.map(fromTurn)]])));
  }

  const key = () => el('span', { class: 'quiet' }, 'ticks: passages · ', el('span', { class: 'warn' }, 'lines: maneuvers'), ' · bands: thrust, re-entry');
  return { panels: QUANTITIES.map(([title], index) => panel(title, index === 0 ? key() : null, boxes[index])), update };
}
