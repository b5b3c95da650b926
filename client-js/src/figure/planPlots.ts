// Decides in which order and in which passes an axis's plots are drawn.
import type { PlotProjection } from "../axes/PlotProjection";
import type { Projection } from "../axes/Projection";
import { type Draw, type DrawStep, isSurface, Pass } from "../gl/Draw";
import type { DrawPlan } from "../gl/effects/Compositor";
import type { Lighting } from "../wire/protocol.generated";

export interface PlotDraw extends Draw {
  /** The primitives of one plot share it. */
  readonly plot: string;
  readonly projection: PlotProjection;
}

/** Returns one step per draw, back to front, with what hides what. */
export function stacked<Each extends PlotDraw>(draws: readonly Each[]): Array<Each & DrawStep> {
  const groups = new Map<string, object>();
  const isOnTop = ({ projection }: PlotDraw) => projection.renderSettings.overdraw || !projection.solid;
  const ordered = draws.some(({ projection }) => projection.solid)
    ? [...draws.filter((draw) => !isOnTop(draw)), ...draws.filter(isOnTop)]
    : draws;
  return ordered.map((draw) => {
    const key = isOnTop(draw) ? draw.plot : "";
    const depthGroup = groups.get(key) ?? {};
    groups.set(key, depthGroup);
    return { ...draw, pass: Pass.everything, depthGroup };
  });
}

/** Without `canWeigh`, the GPU cannot sum floats, and transparent plots blend in their order. */
export function planPlots(
  draws: readonly PlotDraw[],
  axis: Projection,
  lighting: Lighting | undefined,
  canWeigh: boolean,
): DrawPlan {
  const all = stacked(draws);
  const surfaces = all.filter(isSurface);
  const inDepth = all.filter(({ projection }) => projection.solid && !projection.renderSettings.overdraw);
  const transparent = inDepth.filter(({ projection }) => projection.renderSettings.transparency);
  const opaque = inDepth.filter(({ projection }) => !projection.renderSettings.transparency);
  const onTop = [...new Set(all.slice(inDepth.length).map(({ depthGroup }) => depthGroup))].flatMap((group) =>
    inPasses(all.filter(({ depthGroup }) => depthGroup === group)),
  );
  const weighs = canWeigh && transparent.length > 0;
  const depthOf = (step: DrawStep): DrawStep => ({
    ...step,
    writes: "depth",
    pass: isSurface(step) ? Pass.everything : Pass.mostlyOpaqueParts,
  });
  const occludes = lighting && surfaces.some(({ finish }) => finish?.occluded);
  return {
    surfaces,
    occluders: occludes ? { projection: axis, lighting, steps: opaque.filter(isSurface).map(depthOf) } : undefined,
    weighted: weighs
      ? [
          ...opaque.map(depthOf),
          ...transparent.map((step): DrawStep => ({ ...step, pass: Pass.weighted, writes: "color" })),
        ]
      : [],
    steps: (layer) => [
      ...inPasses(opaque),
      ...(weighs ? [layer(axis)] : transparent.map((step): DrawStep => ({ ...step, writes: "color" }))),
      ...onTop,
    ],
  };
}

/**
 * In 3D, the smoothed edges of markers, lines and text come last and write no depth; otherwise each would cut a pale
 * halo into whatever is drawn behind it later. Shells first write their depth alone, so only their nearest side passes.
 */
function inPasses(steps: readonly DrawStep[]): readonly DrawStep[] {
  if (!steps[0]?.projection.solid) return steps;
  const selfSmoothed = steps.filter((step) => !isSurface(step));
  const shells = steps.filter(({ shell }) => shell);
  return [
    ...selfSmoothed.map((step) => ({ ...step, pass: Pass.opaqueParts })),
    ...steps.filter((step) => isSurface(step) && !step.shell),
    ...shells.map((step): DrawStep => ({ ...step, writes: "depth" })),
    ...shells,
    ...selfSmoothed.map((step): DrawStep => ({ ...step, pass: Pass.translucentParts, writes: "color" })),
  ];
}
