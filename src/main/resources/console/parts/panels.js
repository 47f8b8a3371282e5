/** The pieces that every page is made of. */
import { h } from '../dom.js';
import { quantity } from '../format.js';
import { badge } from './badge.js';

/** @import {Child, Children} from '../dom.js' */
/** @import {Check, Headline, Verdict} from '../types.js' */

/** The bar runs on past the limit, so that an excess shows. */
const BAR_END = 1.25;

/** Checks whose value is bad when it is low, and so fills no bar. */
const FLOORS = /reserve_buoyancy|metacentric_height|clearance/;

/** @param {string} title @param {'' | 'third' | 'two-thirds' | 'whole'} width @param {Children} content */
export const panel = (title, width, ...content) =>
  h(`section.panel.${width}`, { 'data-key': title }, h('h2', null, title), content);

/** @param {([string, Child] | false | null | undefined)[]} entries */
export function figures(entries) {
  return h(
    'dl.figures',
    null,
    entries.map((entry) => entry && h('div', null, h('dt', null, entry[0]), h('dd', null, entry[1]))),
  );
}

/** @param {Headline} figure */
export const headline = (figure) =>
  h(
    'div.headline',
    null,
    h('span.label', null, figure.label),
    h('strong', null, figure.value),
    h('span.note', null, figure.note ?? '\u00a0'),
  );

/** @param {string[]} header @param {Child[]} rows */
export function table(header, rows) {
  return h(
    'table',
    null,
    h(
      'thead',
      null,
      h(
        'tr',
        null,
        header.map((name) => h('th', { scope: 'col' }, name)),
      ),
    ),
    h('tbody', null, rows),
  );
}

/** @param {Verdict} verdict @param {string} id */
export const checkOf = (verdict, id) => verdict.checks.find((check) => check.id === id);

/** Its value as a share of its limit, if it is that kind of check. @param {Check} check */
export function utilisation(check) {
  return check.value === null || !check.limit || check.unit === 's' || FLOORS.test(check.id)
    ? null
    : check.value / check.limit;
}

/** @param {Check[]} checks @returns {Check['state']} */
export function worst(checks) {
  return (
    /** @type {const} */ (['NO_GO', 'UNKNOWN', 'CAUTION']).find((state) =>
      checks.some((check) => check.state === state),
    ) ?? 'GO'
  );
}

/** @param {Check} check */
export function bar(check) {
  const share = utilisation(check);
  if (share === null) return null;
  return h(
    'svg.bar',
    { 'data-state': check.state, role: 'img', 'aria-label': `${quantity(share, 'fraction', 0)} of the limit` },
    h('rect.track', { y: '15%', width: '100%', height: '70%' }),
    h('rect.level', { y: '15%', width: `${100 * Math.min(Math.max(share, 0) / BAR_END, 1)}%`, height: '70%' }),
    h('rect.mark', { x: `${100 / BAR_END}%`, width: 2, height: '100%' }),
  );
}

/** @param {Check[]} checks */
export function checkTable(checks) {
  const rows = checks.map((check) =>
    h(
      'tr',
      null,
      h('td', null, badge(check.state)),
      h('td.tight', null, check.id),
      h('td.tight', null, quantity(check.value, check.unit)),
      h('td.tight', null, quantity(check.limit, check.unit)),
      h('td', null, bar(check)),
      h('td', null, check.reason),
    ),
  );
  return table(['State', 'Check', 'Value', 'Limit', 'Use of limit', 'Why'], rows);
}
