/** The alarms that stand, those that are silenced, and the searchable record of all that has happened. */
import { acknowledge, commandAlarm, mayAct } from '../actions.js';
import { latest } from '../api.js';
import { h } from '../dom.js';
import { dayAndTime, exactTime, words } from '../format.js';
import { badge } from '../parts/badge.js';
import { panel, table } from '../parts/panels.js';
import { awaiting, silenced, urgent } from '../parts/shell.js';

/** @import {Alarm, Model} from '../types.js' */
/** @typedef {{t: string, kind: string, subject: string, event: string, state: string, reason: string, by: string, comment: string}} Decision */

const HISTORY_ROWS = 100;

const KINDS = [
  ['alarm', 'Alarms'],
  ['command', 'Commands'],
  ['verdict', 'Verdicts'],
  ['', 'Everything'],
];

/** @param {Model} model */
export function alarmsPage(model) {
  const hidden = model.alarms.filter(silenced);
  return [
    h('h1', null, 'Alarms'),
    h(
      'div.panels',
      null,
      panel(model.outage ? 'Last known' : 'Standing', 'whole', list(model, urgent(model.alarms))),
      panel('Shelved or out of service', 'whole', list(model, hidden)),
      !model.outage && panel('History', 'whole', history()),
    ),
  ];
}

/** @param {Model} model @param {Alarm[]} alarms */
function list(model, alarms) {
  if (alarms.length === 0) return h('p.note', null, 'None.');
  const rows = alarms.map((alarm) =>
    h(
      'tr.alarm',
      { 'data-key': `${alarm.alarm} ${alarm.announcement}` },
      h('td', null, badge(alarm.level), h('small', null, `${alarm.priority} priority`)),
      h('td', null, alarm.reason, h('small', null, [alarm.alarm, alarm.guidance].filter(Boolean).join(' · '))),
      h('td.tight', null, exactTime(alarm.announced_at)),
      h('td', null, status(alarm), alarm.by && h('small', null, [alarm.by, alarm.comment].filter(Boolean).join(': '))),
      h('td', null, mayAct(model) && buttons(model, alarm)),
    ),
  );
  return table(['Level', 'Alarm', 'Announced, UTC', 'State', 'Actions'], rows);
}

/** @param {Alarm} alarm */
function status(alarm) {
  if (alarm.state === 'SHELVED') return `Shelved until ${dayAndTime(alarm.shelved_until)}`;
  const state = alarm.state === 'RETURNED_UNACKNOWLEDGED' ? 'Gone, unacknowledged' : words(alarm.state);
  return awaiting(alarm) ? h('strong', null, state) : state;
}

/** @param {Model} model @param {Alarm} alarm */
function buttons(model, alarm) {
  const button = (/** @type {string} */ command) =>
    h('button', { 'data-key': command, click: () => commandAlarm(model, alarm, command) }, `${words(command)}…`);
  if (silenced(alarm))
    return h('div.buttons', null, button(alarm.state === 'SHELVED' ? 'unshelve' : 'return_to_service'));
  return h(
    'div.buttons',
    null,
    awaiting(alarm) &&
      h('button.primary', { 'data-key': 'acknowledge', click: () => acknowledge(model, alarm) }, 'Acknowledge'),
    !alarm.active && alarm.state !== 'RETURNED_UNACKNOWLEDGED' && button('reset'),
    button('shelve'),
    button('remove_from_service'),
  );
}

/** @param {string} id */
const typed = (id) => /** @type {HTMLInputElement | null} */ (document.getElementById(id))?.value;

function history() {
  const query = new URLSearchParams({
    kind: typed('kind') ?? 'alarm',
    q: typed('search') ?? '',
    limit: String(HISTORY_ROWS),
  });
  /** @type {Decision[] | undefined} */
  const found = latest(`history?${query}`, 3);
  const rows = (found ?? []).map((row) =>
    h(
      'tr',
      null,
      h('td.tight', null, exactTime(row.t)),
      h('td.tight', null, row.subject),
      h('td.tight', null, row.kind === 'verdict' ? row.state.replace('_', '-') : words(row.event)),
      h('td', null, row.reason),
      h('td', null, row.by, h('small', null, row.comment)),
    ),
  );
  return [
    h(
      'div.buttons',
      null,
      h('input', { id: 'search', type: 'search', placeholder: 'Search', 'aria-label': 'Search the history' }),
      h(
        'select',
        { id: 'kind', 'aria-label': 'What to show' },
        KINDS.map(([value, name]) => h('option', { value }, name)),
      ),
    ),
    table(['Time, UTC', 'Subject', 'Event', 'Detail', 'By'], rows),
    found?.length === 0 && h('p.note', null, 'Nothing matches.'),
    found?.length === HISTORY_ROWS &&
      h('p.note', null, `These are the latest ${HISTORY_ROWS}. Search to find older ones.`),
  ];
}
