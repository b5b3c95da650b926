// Counts what a tab sends, receives, draws and holds on the GPU. `spy.delay` is added to each way of the socket.
const spy = {
  sent: [],
  received: 0,
  bytes: 0,
  draws: 0,
  uploaded: 0,
  offscreen: 0,
  resources: { Texture: 0, Buffer: 0, VertexArray: 0 },
  progress: [],
  delay: 0,
};
window.spy = spy;

const gl = WebGL2RenderingContext.prototype;
const watch = (owner, name, note) => {
  const original = owner[name];
  owner[name] = function (...args) {
    note(...args);
    return original.apply(this, args);
  };
};
for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"])
  watch(gl, name, () => spy.draws++);
for (const kind of ["Texture", "Buffer", "VertexArray"]) {
  watch(gl, `create${kind}`, () => spy.resources[kind]++);
  watch(gl, `delete${kind}`, (resource) => resource && spy.resources[kind]--);
}
watch(gl, "texSubImage2D", (...args) => (spy.uploaded += args.length > 8 ? args[4] * args[5] : 0));
watch(gl, "bufferData", (_, data) => (spy.uploaded += data.length));
watch(gl, "bindFramebuffer", (_, buffer) => buffer && spy.offscreen++);

const later = (task) => (spy.delay > 0 ? setTimeout(task, spy.delay) : task());
window.WebSocket = class extends WebSocket {
  send(text) {
    spy.sent.push(text);
    later(() => super.send(text));
  }

  set onmessage(listener) {
    super.onmessage = (event) =>
      later(() => {
        if (event.data !== "alive") spy.received++;
        spy.bytes += event.data.byteLength ?? 0;
        listener?.(event);
        const bar = document.querySelector("plotwire-figure").shadowRoot.querySelector("progress");
        if (!bar.hidden) spy.progress.push(bar.value);
      });
  }
};
