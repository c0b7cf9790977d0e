// The patch actors: a map of those in the central plane, and a strip of all.
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
const map = document.getElementById('map');
const strip = document.getElementById('strip');
const colouring = document.getElementById('colouring');
let patches = null;
let zoom = 0;
let shownZoom = 1;
let stepping = true;
let places = new Map();

function colour(share) {
  const place = Math.min(0.999, Math.max(0, share)) * (RAMP.length - 1);
  const [from, to] = RAMP.slice(Math.floor(place));
  return `rgb(${from.map((part, n) => Math.round(part + (to[n] - part) * (place % 1)))})`;
}

const least = (values) => values.reduce((a, b) => Math.min(a, b));
const greatest = (values) => values.reduce((a, b) => Math.max(a, b));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;

/** Each patch's share of the work. Runs that stored no costs count their element steps. */
function shares() {
  const costs = patches.cost ?? patches.elements.map((count, id) => count * 3 ** patches.level[id]);
  const total = sum(costs);
  return costs.map((cost) => cost / total);
}

function workByLevel() {
  const parts = [];
  patches.share.forEach((share, id) => { parts[patches.level[id]] = (parts[patches.level[id]] ?? 0) + share; });
  return `Work: ${parts.flatMap((share, level) => `${percent(share)} on level ${level}`).join(', ')}`;
}

/** The colour of each patch, with the labels of the two ends of the scale. */
function palette() {
  if (colouring.value === 'limiter') {
    return [patches.limited.map((count, n) => colour(count ? 1 : Math.min(0.5, patches.subcells[n]))), 'DG; subcell regions in the middle', 'limited'];
  }
  if (colouring.value === 'work') {
    const [low, high] = [least, greatest].map((pick) => pick(patches.share));
    return [patches.share.map((share) => colour(Math.log(share / low) / Math.log(high / low) || 0)), `${percent(low)} of the work`, percent(high)];
  }
  const [values, name] = { time: [patches.progress, 'coarse step'], level: [patches.level, 'level'], node: [patches.node, 'node'] }[colouring.value];
  const low = Math.floor(least(values));
  const high = Math.max(low + 1, Math.ceil(greatest(values)));
  return [values.map((value) => colour((value - low) / (high - low))), `${name} ${low}`, String(high)];
}

function bounds(ids) {
  const side = (n, pick) => pick(ids.map((id) => patches.box[id][n]));
  return [side(0, least), side(1, least), side(2, greatest), side(3, greatest)];
}

/** The rectangle of each patch on the canvas. The view closes in on the finest level; in 1D, each level is a row. */
function layOut() {
  const ids = patches.box.map((box, id) => id).filter((id) => patches.box[id].length);
  ids.sort((a, b) => patches.level[a] - patches.level[b]);
  const finest = greatest(ids.map((id) => patches.level[id]));
  const all = bounds(ids);
  const fine = bounds(ids.filter((id) => patches.level[id] === finest));
  const span = (box) => Math.max(box[2] - box[0], box[3] - box[1]);
  shownZoom = zoom || (patches.dimensions === 1 ? 1 : Math.max(1, span(all) / (4 * span(fine))));
  const size = span(all) / shownZoom;
  const corner = [0, 1].map((axis) => (size >= all[2 + axis] - all[axis] ? (all[axis] + all[2 + axis] - size) / 2
    : Math.min(all[2 + axis] - size, Math.max(all[axis], (fine[axis] + fine[2 + axis] - size) / 2))));
  const scale = map.width / size;
  const row = map.height / (finest + 1);
  places = new Map(ids.map((id) => {
    const [left, bottom, right, top] = patches.box[id];
    const vertical = patches.dimensions === 1 ? [row * patches.level[id], row] : [map.height - (top - corner[1]) * scale, (top - bottom) * scale];
    return [id, { x: (left - corner[0]) * scale, y: vertical[0], width: (right - left) * scale, height: vertical[1] }];
  }));
}

function drawMap(colours) {
  const pen = map.getContext('2d');
  pen.clearRect(0, 0, map.width, map.height);
  pen.strokeStyle = '#0d1017';
  pen.lineWidth = 2;
  places.forEach(({ x, y, width, height }, id) => {
    pen.fillStyle = colours[id];
    pen.fillRect(x, y, width, height);
    pen.strokeRect(x, y, width, height);
  });
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  pen.strokeStyle = 'rgb(255 255 255 / 70%)';
  pen.beginPath();
  places.forEach((place, id) => {
    const [x, y] = middle(place);
    patches.awaited[id].filter((other) => places.has(other)).forEach((other) => {
      const [toX, toY] = middle(places.get(other));
      pen.rect(x - 1.5, y - 1.5, 3, 3);
      pen.moveTo(x, y);
      pen.lineTo(x + 0.8 * (toX - x), y + 0.8 * (toY - y));
    });
  });
  pen.stroke();
}

function drawStrip(colours) {
  const levels = [...new Set(patches.level)].sort((a, b) => a - b).map((level) => colours.filter((_, id) => patches.level[id] === level));
  const rows = (size) => levels.reduce((sum, level) => sum + Math.ceil(level.length / Math.floor(strip.width / size)) + 0.5, 0);
  let size = 40;
  while (size > 2 && rows(size) * size > strip.height) size -= 1;
  const perRow = Math.floor(strip.width / size);
  const pen = strip.getContext('2d');
  pen.clearRect(0, 0, strip.width, strip.height);
  let top = 0;
  for (const level of levels) {
    for (const [n, fill] of level.entries()) {
      pen.fillStyle = fill;
      pen.fillRect((n % perRow) * size, top + Math.floor(n / perRow) * size, size - 1, size - 1);
    }
    top += (Math.ceil(level.length / perRow) + 0.5) * size;
  }
}

function draw() {
  if (!patches) return;
  const [colours, low, high] = palette();
  document.getElementById('map-low').textContent = low;
  document.getElementById('map-high').textContent = high;
  const [behind, ahead] = [least, greatest].map((pick) => pick(patches.progress).toFixed(2));
  document.getElementById('spread').textContent = stepping ? `${colours.length} at steps ${behind} to ${ahead}` : `${colours.length} in all`;
  document.getElementById('work').textContent = workByLevel();
  layOut();
  drawMap(colours);
  drawStrip(colours);
}

export function showPatches(answer) {
  patches = answer.level ? answer : null;
  if (patches) patches.share = shares();
  draw();
}

/** When a run has ended, all patches are at one time, so the map turns to where the work went. */
export function setStepping(now) {
  if (now === stepping) return;
  stepping = now;
  if (colouring.value === (now ? 'work' : 'time')) colouring.value = now ? 'time' : 'work';
  draw();
}

colouring.addEventListener('change', draw);
map.addEventListener('wheel', (event) => {
  event.preventDefault();
  zoom = Math.max(1, shownZoom * (event.deltaY < 0 ? 1.3 : 1 / 1.3));
  draw();
});
map.addEventListener('mousemove', (event) => {
  const [x, y] = [event.offsetX, event.offsetY].map((offset) => (offset * map.width) / map.clientWidth);
  const [id] = [...places].findLast(([, place]) => x >= place.x && x < place.x + place.width && y >= place.y && y < place.y + place.height) ?? [];
  if (id === undefined) return;
  const waits = patches.awaited[id].length ? `waits for ${patches.awaited[id].join(', ')}` : 'waits for no other';
  document.getElementById('patch').textContent = `Patch ${id}: level ${patches.level[id]}, node ${patches.node[id]}, step ${patches.progress[id].toFixed(3)}; `
    + `${patches.elements[id]} elements, ${patches.subcells[id]} with subcells, ${patches.limited[id]} limited; ${percent(patches.share[id])} of the work; ${waits}.`;
});
