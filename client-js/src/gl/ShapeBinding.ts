// Marker shapes on the GPU, for `shapeAt` in shapes.glsl.

import TinySDF from "@mapbox/tiny-sdf";
import { boundsOf, corners, grown } from "../axes/geometry";
import { sequence } from "../sequence";
import { FONT_FAMILY } from "../text/fonts";
import type { MarkerShape, Rect } from "../wire/protocol.generated";
import { premultiply } from "./color";
import type { Binding, Uniforms } from "./Shader";
import glsl from "./shapes.glsl";
import { Texels } from "./Texels";

/** A shape as shapes.glsl reads it. */
interface Packed {
  /** The kind, two counts, and a radius or the side of a texel. */
  readonly header: readonly [number, number, number, number];
  readonly data: ArrayLike<number>;
  readonly bounds: Rect;
}

const GLYPH = { fontSize: 128, buffer: 32, radius: 128, cutoff: 0.5, fontFamily: FONT_FAMILY };
const HEADER_FLOATS = 8;

export class ShapeBinding implements Binding {
  readonly glsl = glsl;
  readonly defines = { POLYGONS: false, RASTERS: false };
  /** The box around all shapes. */
  bounds: Rect = { left: 0, right: 0, bottom: 0, top: 0 };
  /** How far any shape reaches from its center. */
  reach = 0;
  private readonly texels = new Texels("uShapes");
  private readonly radius = { value: 0 };
  private shapes: readonly MarkerShape[] = [];
  readonly uniforms: Uniforms = { ...this.texels.uniforms, uDiscRadius: this.radius };

  sync(shapes: readonly MarkerShape[]): void {
    if (shapes.length === this.shapes.length && shapes.every((shape, i) => shape === this.shapes[i])) return;
    this.shapes = shapes;
    const all = shapes.map(pack);
    const isOneDisc = all.length === 1 && all[0]?.header[0] === 0 && all[0].header[1] === 1;
    this.defines.POLYGONS = !isOneDisc;
    this.defines.RASTERS = shapes.some(({ kind }) => kind !== "PolygonShape");
    this.radius.value = all[0]?.header[3] ?? 0;
    this.bounds = boundsOf(all.flatMap(({ bounds }) => corners(bounds)));
    this.reach = isOneDisc
      ? this.radius.value
      : Math.max(0, ...corners(this.bounds).map(({ x, y }) => Math.hypot(x, y)));

    const padded = ({ data }: Packed) => 4 * Math.ceil(data.length / 4);
    const count = all.reduce((sum, shape) => sum + HEADER_FLOATS + padded(shape), 0);
    this.texels.write("floats", count, 1, { from: 0, to: count }, () => {
      let at = HEADER_FLOATS * all.length;
      all.forEach((shape, i) => {
        this.texels.floats.set([...shape.header, at / 4], HEADER_FLOATS * i);
        this.texels.floats.set(shape.data, at);
        at += padded(shape);
      });
    });
  }
}

const centered = (across: number, up: number): Rect => ({
  left: -across / 2,
  right: across / 2,
  bottom: -up / 2,
  top: up / 2,
});

function pack(shape: MarkerShape): Packed {
  if (shape.kind === "PolygonShape") {
    const sides = shape.rings.flatMap((ring) =>
      sequence(ring.length / 2, (i) => [0, 1, 2, 3].map((k) => ring[(2 * i + k) % ring.length] ?? 0)),
    );
    const bounds = grown(boundsOf(sides.map(([x = 0, y = 0]) => ({ x, y }))), shape.radius);
    return { header: [0, sides.length, 0, shape.radius], data: sides.flat(), bounds };
  }
  if (shape.kind === "GlyphShape") {
    const glyph = new TinySDF(GLYPH).draw(shape.text);
    const distances = Float32Array.from(
      glyph.data,
      (value) => ((1 - value / 255 - GLYPH.cutoff) * GLYPH.radius) / GLYPH.fontSize,
    );
    const side = 1 / GLYPH.fontSize;
    return {
      header: [1, glyph.width, glyph.height, side],
      data: distances,
      bounds: centered(glyph.glyphWidth * side, glyph.glyphHeight * side),
    };
  }
  const rows = shape.pixels.length / shape.columns;
  const side = 1 / Math.max(rows, shape.columns);
  const data = new Float32Array(4 * shape.pixels.length);
  for (let i = 0; i < shape.pixels.length; i++) premultiply(shape.pixels.at(i), data, 4 * i);
  return { header: [2, shape.columns, rows, side], data, bounds: centered(shape.columns * side, rows * side) };
}
