// Polls the run and fills the page. Everything from the run goes in as text, never as markup.
import { showFigures } from './charts.js';
import { setStepping, showPatches } from './patches.js';

const element = (id) => document.getElementById(id);
const say = (id, text) => { element(id).textContent = text; };
const short = (x) => String(Number(x?.toPrecision(4) ?? 0));
const bytes = (n) => (n < 1e9 ? `${(n / 1e6).toFixed(0)} MB` : `${(n / 1e9).toFixed(1)} GB`);

function duration(seconds) {
  if (seconds == null) return '–';
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function fillTable(id, rows) {
  element(id).replaceChildren(...rows.map((cells) => {
    const row = document.createElement('tr');
    cells.forEach((text) => { row.insertCell().textContent = text; });
    return row;
  }));
}

function showState(state) {
  say('state', state);
  element('state').className = state;
}

/** A line is "warning: headline: detail". */
function showWarnings(lines) {
  // Replacing an unchanged list would clear the text that the reader has selected.
  if (lines.join('') === element('warnings').textContent) return;
  element('warnings').replaceChildren(...lines.map((line) => {
    const [, headline, detail] = line.match(/^([^:]*:[^:]*)(.*)$/);
    const item = document.createElement('li');
    item.appendChild(document.createElement('strong')).textContent = headline;
    item.append(detail);
    return item;
  }));
}

function showStatus(status) {
  document.title = `${status.name ?? ''} – Trumpet`;
  say('name', status.name ?? '');
  say('message', status.message ?? '');
  showState(status.status);
  showWarnings(status.warnings);
  setStepping(!['finished', 'stopped'].includes(status.status));
  const events = status.events.filter((line) => !/^\S+ warning: /.test(line));
  fillTable('events', events.map((line) => [new Date(line.split(' ')[0]).toLocaleTimeString(), line.slice(line.indexOf(' '))]).reverse());
  fillTable('checkpoints', status.checkpoints.slice(0, 3).map((one) => [one.name, `${duration(one.age_seconds)} ago`]));
  if (!status.nodes) return;
  say('time', `${short(status.time)} of ${short(status.end)}`);
  say('left', duration(status.status === 'running' ? status.seconds_left : null));
  element('merger-entry').hidden = status.expected_merger == null;
  say('merger', `t = ${Math.round(status.expected_merger)}`);
  say('wall', duration(status.wall_seconds));
  say('elements', status.elements.toLocaleString('en'));
  say('rate', Math.round(status.element_updates / status.evolve_seconds || 0).toLocaleString('en'));
  say('recoveries', status.recoveries);
  element('progress').value = status.end > 0 ? status.time / status.end : 1;
  fillTable('nodes', status.nodes.map((node) => [
    node.address ? node.address + (node.supervisor ? ' (supervisor)' : '') : 'this process',
    `${node.load.toFixed(1)} of ${node.threads}`, `${bytes(node.used_heap_bytes)} of ${bytes(node.heap_bytes)}`, bytes(node.sent_bytes)]));
}

const slice = { field: '', zoom: 0, known: -1 };

function showSlice(answer) {
  if (!answer.png) return;
  slice.known = answer.time;
  slice.shownZoom = answer.zoom;
  element('slice').src = `data:image/png;base64,${answer.png}`;
  if (element('field').length !== answer.fields.length) {
    element('field').replaceChildren(...answer.fields.map((name) => new Option(name, name, false, name === answer.field)));
  }
  const { left, right, bottom, top, least, greatest } = answer.view;
  say('slice-time', `t = ${short(answer.time)}`);
  say('slice-low', short(least));
  say('slice-high', short(greatest));
  say('slice-view', `x from ${short(left)} to ${short(right)}, y from ${short(bottom)} to ${short(top)}. `
    + 'Orange outlines are subcell regions, red ones the limiter.');
}

/** Asks again some time after each answer, but not while the tab is hidden. Returns a function that asks now. */
function poll(path, interval, show, fail = () => {}) {
  const ask = async () => {
    try {
      const response = await fetch(path());
      if (response.ok) show(await response.json());
    } catch (error) {
      fail(error);
    }
  };
  const loop = async () => {
    const start = performance.now();
    if (!document.hidden) await ask();
    // The server shares its cores with the run, so a slow answer is asked for less often.
    setTimeout(loop, Math.min(10 * interval, Math.max(interval, 50 * (performance.now() - start))));
  };
  loop();
  return ask;
}

poll(() => 'api/status', 1000, showStatus, () => showState('unreachable'));
poll(() => 'api/patches', 700, showPatches);
poll(() => 'api/figures', 3000, showFigures);
const askForSlice = poll(() => `api/slice?${new URLSearchParams(slice)}`, 3000, showSlice);

function changeSlice(change) {
  Object.assign(slice, change, { known: -1 });
  askForSlice();
}

element('field').addEventListener('change', (event) => changeSlice({ field: event.target.value }));
element('slice').addEventListener('wheel', (event) => {
  event.preventDefault();
  changeSlice({ zoom: Math.max(1, slice.shownZoom * (event.deltaY < 0 ? 1.5 : 1 / 1.5)) });
});
