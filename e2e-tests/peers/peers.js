// Each peer draws in its fastest mode, and returns a function that draws the view moved by a number of pixels.
const [WIDTH, HEIGHT, BLUE, LINE_WIDTH, MARKER] = [1000, 700, "#0072b2", 1.5, 3];

function include(tag, properties) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })),
  );
}
const script = (path) => include("script", { src: `node_modules/${path}` });

/** The limits that Plotwire would choose, moved. */
function limitsOf(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return (pixels = 0) => [low, high].map((end, i) => end + (high - low) * (0.1 * i - 0.05 + pixels / WIDTH));
}

function gridCorners(side) {
  const corners = new Uint32Array(6 * (side - 1) ** 2);
  for (let cell = 0; 6 * cell < corners.length; cell++) {
    const first = cell + Math.floor(cell / (side - 1));
    corners.set([first, first + 1, first + side + 1, first, first + side + 1, first + side], 6 * cell);
  }
  return corners;
}

export async function uplot(element, _kind, columns) {
  await Promise.all([
    script("uplot/dist/uPlot.iife.min.js"),
    include("link", { rel: "stylesheet", href: "node_modules/uplot/dist/uPlot.min.css" }),
  ]);
  const series = [{}, { stroke: BLUE, width: LINE_WIDTH }];
  const options = { width: WIDTH, height: HEIGHT, legend: { show: false }, scales: { x: { time: false } }, series };
  const chart = new window.uPlot(options, columns, element);
  const last = columns[0].at(-1);
  // It draws in a microtask.
  await Promise.resolve();
  return async (pixels) => {
    chart.setScale("x", { min: (last * pixels) / WIDTH, max: last * (1 + pixels / WIDTH) });
    await Promise.resolve();
  };
}

export async function plotly(element, kind, [x, y, z, u, v, w]) {
  await script("plotly.js-dist-min/plotly.min.js");
  const colorscale = [0, 1].map((at) => [at, BLUE]);
  const traces = {
    line: () => ({ type: "scattergl", mode: "lines", line: { color: BLUE, width: LINE_WIDTH } }),
    scatter: () => ({ type: "scattergl", mode: "markers", marker: { color: BLUE, size: MARKER } }),
    mesh: () => {
      const corners = gridCorners(Math.sqrt(x.length));
      const [i, j, k] = [0, 1, 2].map((which) => corners.filter((_, at) => at % 3 === which));
      return { type: "mesh3d", z, i, j, k, color: BLUE };
    },
    arrows: () => ({ type: "cone", z, u, v, w, colorscale, showscale: false }),
  };
  const layout = { width: WIDTH, height: HEIGHT, margin: { l: 50, r: 16, t: 16, b: 40 } };
  await window.Plotly.newPlot(element, [{ x, y, hoverinfo: "skip", ...traces[kind]() }], layout);
  const [low, high] = element.layout.xaxis?.range ?? [];
  return async (pixels) => {
    const [angle, shift] = [0.8 + pixels / 200, ((high - low) * pixels) / WIDTH];
    if (!z) return window.Plotly.relayout(element, { "xaxis.range": [low + shift, high + shift] });
    // What its own drag does, which is less than a relayout.
    const { glplot } = element._fullLayout.scene._scene;
    glplot.camera.lookAt([1.8 * Math.cos(angle), 1.8 * Math.sin(angle), 1.25], [0, 0, 0], [0, 0, 1]);
    const { onrender } = glplot;
    await new Promise((drawn) => {
      glplot.onrender = () => drawn(onrender());
    });
    glplot.onrender = onrender;
  };
}

export async function bokeh(element, kind, [x, y]) {
  for (const part of ["", "-gl", "-api"]) await script(`@bokeh/bokehjs/build/js/bokeh${part}.min.js`);
  const { ColumnDataSource, Plotting } = window.Bokeh;
  const across = limitsOf(x);
  const size = { width: WIDTH, height: HEIGHT, x_range: across(), y_range: limitsOf(y)() };
  const figure = Plotting.figure({ ...size, output_backend: "webgl", toolbar_location: null, lod_threshold: null });
  const data = { x: { field: "x" }, y: { field: "y" }, source: new ColumnDataSource({ data: { x, y } }) };
  if (kind === "line") figure.line({ ...data, line_color: BLUE, line_width: LINE_WIDTH });
  else figure.scatter({ ...data, size: MARKER, fill_color: BLUE, line_color: null });
  const view = await Plotting.show(figure, element);
  await view.ready;
  return async (pixels) => {
    const [start, end] = across(pixels);
    figure.x_range.setv({ start, end });
    await new Promise(requestAnimationFrame);
    await view.ready;
  };
}

export async function three(element, kind, [x, y, z]) {
  const THREE = await import("./node_modules/three/build/three.module.js");
  // A mesh is smoothed as Plotwire does it, with four samples. Points are left as bare squares.
  const renderer = new THREE.WebGLRenderer({ antialias: kind === "mesh" });
  renderer.setSize(WIDTH, HEIGHT);
  renderer.setClearColor("white");
  element.append(renderer.domElement);
  const positions = Float32Array.from({ length: 3 * x.length }, (_, i) => [x, y, z][i % 3]?.[Math.floor(i / 3)] ?? 0);
  const geometry = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(positions, 3));
  const scene = new THREE.Scene();
  let cameraAt;
  if (kind === "mesh") {
    geometry.setIndex(new THREE.BufferAttribute(gridCorners(Math.sqrt(x.length)), 1)).computeVertexNormals();
    scene.add(new THREE.Mesh(geometry, new THREE.MeshPhongMaterial({ color: BLUE, side: THREE.DoubleSide })));
    const light = new THREE.DirectionalLight("white", 2);
    light.position.set(1, 1, 2);
    scene.add(light, new THREE.AmbientLight("white", 1));
    cameraAt = (pixels) => {
      const camera = new THREE.OrthographicCamera(-1.6, 1.6, 1.12, -1.12, 0, 10);
      camera.up.set(0, 0, 1);
      camera.position.set(3 * Math.cos(4 + pixels / 200), 3 * Math.sin(4 + pixels / 200), 1.25);
      camera.lookAt(0, 0, 0);
      return camera;
    };
  } else {
    scene.add(
      new THREE.Points(geometry, new THREE.PointsMaterial({ color: BLUE, size: MARKER, sizeAttenuation: false })),
    );
    const [across, up] = [limitsOf(x), limitsOf(y)().reverse()];
    cameraAt = (pixels) => new THREE.OrthographicCamera(...across(pixels), ...up, -1, 1);
  }
  const draw = (pixels) => renderer.render(scene, cameraAt(pixels));
  draw(0);
  return draw;
}
