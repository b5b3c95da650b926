import type { Projection } from "../../axes/Projection";
import { channels } from "../../gl/color";
import type { Draw } from "../../gl/Draw";
import { NumberBinding } from "../../gl/NumberBinding";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import type { MarkersNode } from "../../wire/protocol.generated";
import { type Hit, hitAt, type PrimitiveView, type Screen } from "../PrimitiveView";
import fragment from "./markers.frag.glsl";
import vertex from "./markers.vert.glsl";

/** Sprites are fastest, but some GPUs draw none above 63 pixels, and one vanishes as its center leaves the canvas. */
const LARGEST_SPRITE = 30;
const MOST_CORNERS = 16;

export class MarkersView implements PrimitiveView<MarkersNode> {
  private readonly points = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly sizes = new NumberBinding("uSizes");
  private readonly shaders = {
    sprites: new Shader(`#define SPRITES\n${vertex}`, fragment, [this.points, this.paint, this.sizes]),
    quads: new Shader(vertex, fragment, [this.points, this.paint, this.sizes]),
  };

  draw(node: MarkersNode, projection: Projection, { ratio }: Screen): Draw {
    this.points.sync(node.points, projection);
    this.paint.sync(node.paint);
    if (node.sizes) this.sizes.syncNumbers(node.sizes, "", (size) => (Number.isFinite(size) ? size : 0));
    const reach = node.shape.radius + Math.max(...node.shape.corners.map(Math.abs));
    const shape = (2 * reach * node.size + node.stroke.width) * ratio <= LARGEST_SPRITE ? "sprites" : "quads";
    const corners = new Float32Array(2 * MOST_CORNERS);
    corners.set(node.shape.corners);
    const [red, green, blue, alpha] = channels(node.stroke.color);
    this.shaders[shape].set({
      uSize: node.size,
      uHasSizes: node.sizes !== undefined,
      uReach: reach,
      uCorners: corners,
      uCornerCount: node.shape.corners.length / 2,
      uRadius: node.shape.radius,
      uStrokeWidth: node.stroke.width,
      uStrokeColor: [red, green, blue, alpha * node.paint.alpha],
    });
    return { shader: this.shaders[shape], shape, count: node.points.x.length };
  }

  idCount(node: MarkersNode): number {
    return node.points.x.length;
  }

  hit(node: MarkersNode, id: number): Hit {
    return hitAt(node.points, id);
  }

  dispose(): void {
    this.shaders.sprites.dispose();
    this.shaders.quads.dispose();
  }
}
