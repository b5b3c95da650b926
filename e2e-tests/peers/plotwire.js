// Times Plotwire's own page, from outside. Its state is "ready" once the GPU has finished the full-quality picture.
const times = { ready: 0, moved: 0, frames: [] };
window.times = times;

new MutationObserver(([{ target }]) => {
  if (target.getAttribute("state") === "ready") times.ready = performance.now();
}).observe(document, { subtree: true, attributeFilter: ["state"] });

addEventListener(
  "pointermove",
  (event) => {
    if (event.buttons) Object.assign(times, { moved: event.timeStamp, frames: [] });
  },
  { capture: true },
);

// The client deletes a frame's fence as soon as the GPU has passed it.
const { deleteSync } = WebGL2RenderingContext.prototype;
WebGL2RenderingContext.prototype.deleteSync = function (fence) {
  times.frames.push(performance.now());
  deleteSync.call(this, fence);
};

/** Resolves to what a function returns, as soon as that is more than 0. */
window.until = async (read) => {
  while (!(read() > 0)) await new Promise((resume) => setTimeout(resume, 20));
  return read();
};
