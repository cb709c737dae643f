import { el } from './dom.js';
import { altitude, fixed, time } from './format.js';

/** The elements with their units, after any rows of the caller's own. A row is [label, value, unit]. */
export function elementFacts(elements, bodyRadiusKm, leading = []) {
  const angle = (label, field) => [label, fixed(elements[field], 4), '°'];
  const height = (label, radiusKm) => bodyRadiusKm == null
    ? [`${label} radius`, fixed(radiusKm, 3), 'km']
    : [`${label} altitude`, fixed(altitude(radiusKm, bodyRadiusKm), 3), 'km'];
  const rows = [
    ['Epoch', time(elements.epoch, 3), 'UTC'],
    ...leading,
    ['Semi-major axis', fixed(elements.semi_major_axis_km, 3), 'km'],
    ['Eccentricity', fixed(elements.eccentricity, 7), ''],
    angle('Inclination', 'inclination_deg'),
    angle('RAAN', 'raan_deg'),
    angle('Argument of periapsis', 'arg_periapsis_deg'),
    angle('True anomaly', 'true_anomaly_deg'),
    angle('Eccentric anomaly', 'eccentric_anomaly_deg'),
    angle('Mean anomaly', 'mean_anomaly_deg'),
    angle('Argument of latitude', 'arg_latitude_deg'),
    angle('Flight path angle', 'flight_path_angle_deg'),
    height('Periapsis', elements.periapsis_radius_km),
    height('Apoapsis', elements.apoapsis_radius_km),
    ['Period', fixed(elements.period_s, 2), 's'],
    ['Since periapsis', fixed(elements.time_since_periapsis_s, 2), 's'],
    ['Semi-latus rectum', fixed(elements.semi_latus_rectum_km, 3), 'km'],
    ['Angular momentum', fixed(elements.angular_momentum_km2_s, 3), 'km²/s'],
    ['Specific energy', fixed(elements.specific_energy_km2_s2, 6), 'km²/s²'],
    ['μ', fixed(elements.mu_km3_s2, 4), 'km³/s²'],
    ...['x', 'y', 'z'].map((axis) => [axis, fixed(elements[`${axis}_km`], 4), 'km']),
    ...['vx', 'vy', 'vz'].map((axis) => [axis, fixed(elements[`${axis}_km_s`], 7), 'km/s']),
  ];
  return el('dl', { class: 'facts' },
    rows.map(([label, value, unit]) => el('div', {}, el('dt', {}, label), el('dd', {}, value), el('dd', { class: 'quiet' }, unit))));
}
