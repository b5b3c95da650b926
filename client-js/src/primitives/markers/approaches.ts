import { distance } from "../../axes/geometry";
import type { PlotProjection } from "../../axes/PlotProjection";
import { pixelOf } from "../../axes/pixelMapping";
import { amountAt } from "../../wire/arrays";
import { Column } from "../../wire/column";
import type { Coordinates, Vec3 } from "../../wire/protocol.generated";

/**
 * Returns for each marker the direction to its point from where its path is as far away as its x offset. So the shifted
 * marker lies on the path.
 */
export function directionsAlong(
  paths: Coordinates,
  count: number,
  xOffsets: Column,
  projection: PlotProjection,
): Coordinates {
  const vecAt = (i: number): Vec3 => ({ x: paths.x.at(i), y: paths.y.at(i), z: paths.z?.at(i) ?? 0 });
  const isPoint = (i: number) => Number.isFinite(paths.x.at(i) + paths.y.at(i));
  const [x, y, z] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let marker = 0, first = 0; marker < count && first < paths.x.length; marker++) {
    let last = first;
    while (isPoint(last + 1)) last++;
    const end = vecAt(last);
    const endPixel = pixelOf(projection, end);
    const reach = Math.abs(amountAt(xOffsets, marker));
    let [near, nearDistance, far, farDistance] = [end, 0, end, 0];
    for (let i = last - 1; i >= first && farDistance <= reach; i--) {
      [near, nearDistance] = [far, farDistance];
      far = vecAt(i);
      farDistance = distance(pixelOf(projection, far), endPixel);
    }
    const share = nearDistance > 0 && farDistance > reach ? (reach - nearDistance) / (farDistance - nearDistance) : 1;
    const toEnd = (d: keyof Vec3) => end[d] - near[d] - share * (far[d] - near[d]);
    [x[marker], y[marker], z[marker]] = [toEnd("x"), toEnd("y"), toEnd("z")];
    first = last + 2;
  }
  return { x: new Column(x), y: new Column(y), z: new Column(z) };
}
