// Times a peer of peers.js.
import { bokeh, plotly, three, uplot } from "./peers.js";

const peers = { bokeh, plotly, three, uplot };

const pageOpened = performance.now();
const probe = new OffscreenCanvas(1, 1).getContext("2d");

function canvasesIn(root) {
  return [...root.querySelectorAll("*")].flatMap((each) =>
    each.shadowRoot ? canvasesIn(each.shadowRoot) : each.localName === "canvas" && each.width > 0 ? [each] : [],
  );
}

/** Reading a pixel waits for all that a canvas was told to draw. */
function finish() {
  for (const canvas of canvasesIn(document)) {
    const gl = canvas.getContext("webgl2") ?? canvas.getContext("webgl");
    if (gl) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    else probe.drawImage(canvas, 0, 0);
  }
  probe.getImageData(0, 0, 1, 1);
}

async function timed(work) {
  const start = performance.now();
  await work();
  finish();
  return performance.now() - start;
}

let move;

/** Fetching the data is not counted. */
window.load = async (peer, kind, count) => {
  const columns = [];
  for (let i = 0; i < count; i++) columns.push(new Float64Array(await (await fetch(`column/${i}`)).arrayBuffer()));
  const element = document.getElementById("plot");
  const drawing = await timed(async () => {
    move = await peers[peer](element, kind, columns);
  });
  return pageOpened + drawing;
};

window.gesture = (pixels) => timed(() => move(pixels));
