import { svg } from './dom.js';
import { fixed } from './format.js';

const WIDTH = 520;
const HEIGHT = 380;
const MARGIN = 44;
const POINTS = 240;
const RADIANS = Math.PI / 180;

/** The true anomalies to draw through. An orbit too long to show is cut off where it is well beyond the satellite. */
function anomalies(elements, bodyRadiusKm) {
  const e = elements.eccentricity;
  const reachKm = Math.max(1.25 * Math.hypot(elements.x_km, elements.y_km, elements.z_km), 6 * elements.periapsis_radius_km, 2 * bodyRadiusKm);
  const steps = Array.from({ length: POINTS + 1 }, (_, index) => (2 * index) / POINTS - 1);
  if (elements.conic === 'ELLIPSE' && elements.apoapsis_radius_km < 30 * reachKm && e < 1) {
    // Even steps of the eccentric anomaly keep both ends of a long ellipse smooth.
    return steps.map((step) => 2 * Math.atan2(Math.sqrt(1 + e) * Math.sin((step * Math.PI) / 2), Math.sqrt(1 - e) * Math.cos((step * Math.PI) / 2)));
  }
  return steps.map((step) => step * Math.acos(Math.max(-1, (elements.semi_latus_rectum_km / reachKm - 1) / e)));
}

/** The orbit to scale, seen from above its own plane, with the periapsis to the right. */
export function orbitDrawing(elements, bodyRadiusKm) {
  const bodyKm = bodyRadiusKm ?? 0;
  const polar = (radiusKm, angle) => [radiusKm * Math.cos(angle), radiusKm * Math.sin(angle)];
  const at = (anomaly) => polar(elements.semi_latus_rectum_km / (1 + elements.eccentricity * Math.cos(anomaly)), anomaly);
  const drawn = anomalies(elements, bodyKm);
  const path = drawn.map(at).filter((point) => point.every(Number.isFinite));
  const xs = [-bodyKm, bodyKm, ...path.map(([x]) => x)];
  const ys = [-bodyKm, bodyKm, ...path.map(([, y]) => y)];
  const scale = Math.min((WIDTH - 3.4 * MARGIN) / (Math.max(...xs) - Math.min(...xs)), (HEIGHT - 2 * MARGIN) / (Math.max(...ys) - Math.min(...ys)));
  const middleKm = (Math.max(...xs) + Math.min(...xs)) / 2;
  const screen = ([x, y]) => [WIDTH / 2 + scale * (x - middleKm), HEIGHT / 2 - scale * y].map((value) => +value.toFixed(1));
  const [centerX, centerY] = screen([0, 0]);

  function marker(point, kind, label) {
    const [cx, cy] = screen(point);
    const distance = Math.hypot(...point);
    const [outX, outY] = [point[0] / distance, -point[1] / distance];
    const anchor = outX > 0.3 ? 'start' : outX < -0.3 ? 'end' : 'middle';
    return [svg('circle', { class: kind, cx, cy, r: kind === 'now' ? 5 : 3.5 }),
      label && svg('text', { x: cx + 10 * outX, y: cy + 12 * outY + 4, 'text-anchor': anchor }, label)];
  }

  const node = -elements.arg_periapsis_deg * RADIANS;
  const reachesNode = !elements.equatorial && Math.acos(Math.cos(node)) <= drawn.at(-1);
  // With the node at the periapsis, one label would cover the other.
  const together = reachesNode && !elements.circular && Math.hypot(...screen(at(node)).map((value, axis) => value - screen(at(0))[axis])) < 16;
  const ruleKm = [5, 2, 1].map((digit) => digit * 10 ** Math.floor(Math.log10(110 / scale))).find((km) => km * scale <= 110);
  const now = polar(Math.hypot(elements.x_km, elements.y_km, elements.z_km), elements.true_anomaly_deg * RADIANS);
  return svg('svg', { class: 'orbit', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': 'The orbit in its own plane, to scale' },
    svg('circle', { class: 'body', cx: centerX, cy: centerY, r: Math.max(2, bodyKm * scale) }),
    reachesNode && svg('polyline', { class: 'guide', points: [[centerX, centerY], screen(at(node))].join(' ') }),
    svg('polyline', { class: 'path', points: path.map(screen).join(' ') }),
    reachesNode ? marker(at(node), 'node', !together && 'Asc. node') : [],
    elements.circular ? [] : marker(at(0), 'periapsis', together ? 'Peri., node' : 'Periapsis'),
    marker(now, 'now'),
    svg('circle', { class: 'now', cx: 18, cy: 16, r: 4 }),
    svg('text', { x: 28, y: 20 }, 'Satellite, moving anticlockwise'),
    svg('line', { class: 'rule', x1: 14, x2: 14 + ruleKm * scale, y1: HEIGHT - 12, y2: HEIGHT - 12 }),
    svg('text', { x: 14, y: HEIGHT - 18 }, `${fixed(ruleKm, ruleKm < 1 ? 3 : 0)} km`));
}
