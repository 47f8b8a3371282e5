/** A state in a word, a shape and a colour, so that no one of them has to carry it alone. */
import { h } from '../dom.js';

const UNKNOWN = 'M12 1.5 22.5 12 12 22.5 1.5 12zM9.6 9.8a2.4 2.4 0 1 1 2.4 2.6v.8M12 16.4v.1';

/** @type {Record<string, string>} */
const SHAPES = {
  GO: 'M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20M7.5 12.5l3 3 6-7',
  CAUTION: 'M12 2.5 22.5 21h-21zM12 9.5v5M12 17.7v.1',
  NO_GO: 'M8 2h8l6 6v8l-6 6H8l-6-6V8zM8.5 8.5l7 7M15.5 8.5l-7 7',
  UNKNOWN,
  FAULT: UNKNOWN,
};

/** @param {string} state */
export const symbol = (state) =>
  h('svg.symbol', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, h('path', { d: SHAPES[state] }));

/** @param {string} state @param {string} [size] @param {string} [wording] */
export function badge(state, size = '', wording = state.replace('_', '-')) {
  return h(`span.badge.${size}`, { 'data-state': state }, symbol(state), h('span', null, wording));
}
