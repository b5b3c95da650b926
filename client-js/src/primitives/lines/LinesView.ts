import type { Projection } from "../../axes/Projection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import type { LinesNode } from "../../wire/protocol.generated";
import { type Hit, hitAt, type PrimitiveView } from "../PrimitiveView";
import fragment from "./lines.frag.glsl";
import common from "./lines.glsl";
import vertex from "./lines.vert.glsl";

const CAPS = { BUTT: 0, SQUARE: 1, ROUND: 2 };
const JOINS = { MITER: 0, BEVEL: 1, ROUND: 2 };

export class LinesView implements PrimitiveView<LinesNode> {
  private readonly points = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly shader = new Shader(common + vertex, common + fragment, [this.points, this.paint]);

  draw(node: LinesNode, projection: Projection): Draw {
    this.points.sync(node.points, projection);
    this.paint.sync(node.paint);
    this.shader.set({
      uWidth: node.width,
      uPaired: node.paired,
      uCap: CAPS[node.cap],
      uJoin: JOINS[node.join],
      uClosed: isClosed(node),
    });
    const count = node.points.x.length;
    return { shader: this.shader, shape: "quads", count: node.paired ? Math.floor(count / 2) : count - 1 };
  }

  idCount(node: LinesNode): number {
    return node.points.x.length;
  }

  hit(node: LinesNode, id: number): Hit {
    return hitAt(node.points, id);
  }

  dispose(): void {
    this.shader.dispose();
  }
}

/** A line that ends where it began has a corner there, and no caps. */
function isClosed({ points: { x, y, z } }: LinesNode): boolean {
  return x.length > 3 && [x, y, z].every((column) => column?.at(0) === column?.at(x.length - 1));
}
