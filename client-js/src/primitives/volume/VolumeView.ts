// Draws a volume by casting a ray per pixel through a box that runs from 0 to 1. Twin: VolumePainter.java.
import { Matrix3, Matrix4, Vector3 } from "three";
import { type Triple, triple, tripleOf } from "../../axes/geometry";
import type { PlotProjection } from "../../axes/PlotProjection";
import { unitToPixel } from "../../axes/Projection";
import { toUnit } from "../../axes/pixelMapping";
import { positionIn } from "../../gl/colorReader";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { Shader } from "../../gl/Shader";
import { memoize } from "../../memoize";
import { Column } from "../../wire/column";
import type { Paint, Vec3, VolumeNode } from "../../wire/protocol.generated";
import type { Elements } from "../elements";
import { LightBinding } from "../mesh/LightBinding";
import { type DrawContext, type Hit, PrimitiveView } from "../PrimitiveView";
import { colorValue, type Reading } from "../readings";
import { VoxelBinding } from "./VoxelBinding";
import fragment from "./volume.frag.glsl";
import vertex from "./volume.vert.glsl";

/** The steps along a side of the box are as many as its samples, but no fewer than this. */
const FEWEST_STEPS = 48;
const PREVIEW_STEPS = 12;

export class VolumeView extends PrimitiveView<VolumeNode> {
  private readonly paint = new PaintBinding();
  private readonly voxels = new VoxelBinding();
  private readonly light = new LightBinding();
  protected readonly shader = new Shader(vertex, fragment, [this.paint, this.voxels, this.light]);
  private readonly cached = memoize<Paint>();

  draw(node: VolumeNode, projection: PlotProjection, { ratio, lighting, preview }: DrawContext): Draw {
    const { source, alpha } = node.paint;
    const size = sizeOf(node);
    const boxToUnit = boxToUnitOf(node, projection);
    if (source.kind !== "MappedColors" || sampleCount(node) === 0 || !(Math.abs(boxToUnit.determinant()) > 0))
      return { shader: this.shader, shape: "quads", count: 0 };
    // The paint only turns positions into colors.
    this.paint.sync(this.cached([node.paint], () => ({ source: { ...source, values: Column.of([0]) }, alpha })));
    this.voxels.sync(source, size);
    this.light.sync(node.casting === "ISOSURFACE" ? node.material : undefined, lighting, projection);
    const boxToPixel = new Matrix4()
      .makeScale(ratio, ratio, 1)
      .multiply(new Matrix4().fromArray(unitToPixel(projection)).transpose())
      .multiply(boxToUnit);
    const boxToWorld = new Matrix4().makeScale(...projection.half).multiply(boxToUnit);
    this.shader.define({ ABSORPTION: node.casting === "ABSORPTION", ISOSURFACE: node.casting === "ISOSURFACE" });
    this.shader.set({
      uBoxToUnit: boxToUnit.elements,
      uBoxToPixel: boxToPixel.elements,
      uPixelToBox: boxToPixel.clone().invert().elements,
      uNormalsToWorld: new Matrix3().getNormalMatrix(boxToWorld).elements,
      uSize: size,
      uSteps: preview ? PREVIEW_STEPS : Math.max(FEWEST_STEPS, ...size),
      uIso: positionIn(source.mapping)(node.isoValue),
      uAbsorption: node.absorption,
    });
    return { shader: this.shader, shape: "quads", count: 1, isPreview: preview ?? false };
  }

  elements(node: VolumeNode): Elements {
    return { count: sampleCount(node), read: (index, into) => into.set(placeOf(node, index)) };
  }

  reading(node: VolumeNode, { index }: Hit): Reading {
    const position = placeOf(node, index).map((value) => Number(value.toPrecision(15)));
    return { position, lines: [`value: ${colorValue(node.paint, index)}`] };
  }
}

function boxToUnitOf({ first, last }: VolumeNode, projection: PlotProjection): Matrix4 {
  const corner = (own?: Partial<Vec3>) => new Vector3(...toUnit(projection, { ...first, ...own }));
  const side = (d: keyof Vec3) => corner({ [d]: last[d] }).sub(corner());
  return new Matrix4().makeBasis(side("x"), side("y"), side("z")).setPosition(corner());
}

/** Returns the samples along x, y and z. */
const sizeOf = ({ paint: { texture } }: VolumeNode): Triple =>
  texture ? [texture.columns, texture.rows, texture.layers] : [0, 0, 0];

const sampleCount = (node: VolumeNode): number => sizeOf(node).reduce((all, side) => all * side);

/** Returns where a sample lies, in data units. */
function placeOf(node: VolumeNode, index: number): Triple {
  const size = sizeOf(node);
  const at = [index % size[0], Math.floor(index / size[0]) % size[1], Math.floor(index / size[0] / size[1])] as const;
  const [first, last] = [tripleOf(node.first), tripleOf(node.last)];
  return triple((d) => first[d] + (last[d] - first[d]) * (size[d] > 1 ? at[d] / (size[d] - 1) : 0.5));
}
