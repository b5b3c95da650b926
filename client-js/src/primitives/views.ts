// Lists the view of each kind of primitive. A kind that is missing here does not compile.
import type { Primitive } from "../wire/protocol.generated";
import { FlatArrowsView } from "./flatArrows/FlatArrowsView";
import { ImageView } from "./image/ImageView";
import { LinesView } from "./lines/LinesView";
import { MarkersView } from "./markers/MarkersView";
import { MeshView } from "./mesh/MeshView";
import { MeshCopiesView } from "./meshCopies/MeshCopiesView";
import type { PrimitiveView } from "./PrimitiveView";
import { TextView } from "./text/TextView";
import { VolumeView } from "./volume/VolumeView";

const views: { [Node in Primitive as Node["kind"]]: new () => PrimitiveView<Node> } = {
  MarkersNode: MarkersView,
  LinesNode: LinesView,
  FlatArrowsNode: FlatArrowsView,
  MeshNode: MeshView,
  MeshCopiesNode: MeshCopiesView,
  TextNode: TextView,
  ImageNode: ImageView,
  VolumeNode: VolumeView,
};

/** Returns a view that may be given nodes of this kind only. */
export function createView(kind: Primitive["kind"]): PrimitiveView<Primitive> {
  return new views[kind]();
}
