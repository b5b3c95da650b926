// Lists the view of each kind of axis. A kind that is missing here does not compile. Twin: AxisPictures.java.

import type { AxisNode, Dimensions } from "../wire/protocol.generated";
import type { AxisView } from "./AxisView";
import { BoxAxisView } from "./box/BoxAxisView";
import { FlatAxisView } from "./flat/FlatAxisView";
import { FreeSceneView } from "./free/FreeSceneView";
import { PolarAxisView } from "./polar/PolarAxisView";
import type { ViewerLimits } from "./ViewerLimits";

type ViewClass<Node extends AxisNode> = new (node: Node, figure: Dimensions, limits: ViewerLimits) => AxisView<Node>;

const views: { [Node in AxisNode as Node["kind"]]: ViewClass<Node> } = {
  FlatAxisNode: FlatAxisView,
  PolarAxisNode: PolarAxisView,
  BoxAxisNode: BoxAxisView,
  FreeSceneNode: FreeSceneView,
};

export function createAxisView(node: AxisNode, figure: Dimensions, limits: ViewerLimits): AxisView {
  return new (views[node.kind] as ViewClass<AxisNode>)(node, figure, limits);
}
