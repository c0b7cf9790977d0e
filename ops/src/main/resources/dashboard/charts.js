// The time series, drawn with uPlot.
const COLOURS = ['#56b4e9', '#e69f00', '#2fc79b', '#cc79a7', '#f0e442'];
const HEIGHT = 230;
const AXIS = { stroke: '#93a0b4', grid: { stroke: '#252d3b', width: 1 }, ticks: { show: false }, labelSize: 18, labelFont: '12px system-ui' };
const charts = new Map();

const tick = (value) => (value && Math.abs(value) < 1e-3 ? Number(value.toPrecision(3)).toExponential() : String(Number(value.toPrecision(6))));

/** uPlot's own lines need x to rise, which it does not along a puncture's track. So we build the path. */
function path(plot, index) {
  const [xs, ys] = plot.data[index];
  const stroke = new Path2D();
  xs.forEach((x, n) => ys[n] != null && stroke.lineTo(plot.valToPos(x, 'x', true), plot.valToPos(ys[n], 'y', true)));
  return { stroke };
}

function scales(figure) {
  if (figure.style !== 'EQUAL_AXES') return { x: { time: false }, y: { distr: figure.style === 'LOGARITHMIC' ? 3 : 1 } };
  const reach = (plot) => 1.1 * Math.max(0.1, ...plot.data.slice(1).flat(2).map(Math.abs));
  // The plot's size less its axes and padding.
  const stretch = (plot) => Math.max(1, (plot.width - 90) / (HEIGHT - 62));
  return {
    x: { time: false, range: (plot) => [-reach(plot) * stretch(plot), reach(plot) * stretch(plot)] },
    y: { range: (plot) => [-reach(plot), reach(plot)] },
  };
}

function create(figure, data) {
  const section = document.createElement('section');
  section.className = figure.name;
  const heading = section.appendChild(document.createElement('h2'));
  document.getElementById('figures').append(section);
  const values = (plot, splits) => splits.map((value) => (value == null ? '' : tick(value)));
  const plot = new uPlot({
    mode: 2,
    width: section.clientWidth - 28,
    height: HEIGHT,
    padding: [12, 16, 0, 0],
    cursor: { show: false },
    legend: { live: false },
    scales: scales(figure),
    axes: [{ ...AXIS, label: figure.across, values, size: 32 }, { ...AXIS, label: figure.up, values, size: 56 }],
    series: [{}, ...figure.curves.map((curve, n) => ({
      label: curve.label, stroke: curve.reference ? '#e6ebf2' : COLOURS[n % COLOURS.length], width: curve.reference ? 1 : 2, paths: path,
    }))],
  }, data, section);
  new ResizeObserver(() => requestAnimationFrame(() => plot.setSize({ width: section.clientWidth - 28, height: HEIGHT }))).observe(section);
  return { section, heading, plot };
}

export function showFigures(figures) {
  // Charts are made anew when a curve appears, as that of a common horizon does.
  const key = (figure) => [figure.name, ...figure.curves.map((curve) => curve.label)].join();
  if (figures.map(key).join() !== [...charts.keys()].join()) {
    charts.forEach(({ section, plot }) => { plot.destroy(); section.remove(); });
    charts.clear();
  }
  for (const figure of figures) {
    const positive = (y) => (figure.style === 'LOGARITHMIC' && y <= 0 ? null : y);
    const data = [null, ...figure.curves.map((curve) => [curve.x, curve.y.map(positive)])];
    if (charts.has(key(figure))) charts.get(key(figure)).plot.setData(data);
    else charts.set(key(figure), create(figure, data));
    charts.get(key(figure)).heading.textContent = figure.title;
  }
}
