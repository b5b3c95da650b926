import type { Decoration } from "./Decoration";
import type { Projection } from "./Projection";

/** How an axis is drawn for one viewer: where its data go, and what it draws around them. Twin: AxisPicture.java. */
export interface AxisPicture {
  readonly projection: Projection;
  readonly decoration: Decoration;
}
