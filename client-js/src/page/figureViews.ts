// Reads and sets a viewer's limits and cameras in the form that the element offers to pages.
import { span } from "../axes/geometry";
import type { AxisViewDetail, FigureView, Limits } from "../element/plotwire";
import type { Blocks } from "../figure/Blocks";
import { plainText } from "../inspector/values";
import { scaled } from "../scales/Scales";

const DIRECTIONS = ["x", "y", "z", "theta", "r"] as const;

const keyOf = (rulerName: string | undefined) => (rulerName === "θ" ? "theta" : rulerName);

export function viewOf({ axes }: Blocks): FigureView {
  return {
    axes: [...axes.values()].map((axis): AxisViewDetail => {
      const limits = axis.visibleLimits().map(({ low, high }, d) => [keyOf(axis.rulerNames[d]), [low, high]]);
      const title = plainText(axis.node.body.heading.title.runs);
      return { title, ...Object.fromEntries(limits), camera: axis.cameraNumbers() };
    }),
  };
}

/** Pages need not be typed, and the program would disconnect a viewer whose limits are no numbers. */
export function checkForm(view: FigureView): void {
  if (!Array.isArray(view?.axes)) throw new TypeError("A view has the form { axes: [{ x: [low, high] }] }.");
  for (const [key, value] of view.axes.flatMap((axis) => Object.entries(axis ?? {}))) {
    if (key === "title" || value === undefined) continue;
    if (![...DIRECTIONS, "camera"].includes(key))
      throw new TypeError(`A view has no ${key}. Pass ${DIRECTIONS.join(", ")} or camera.`);
    if (!(Array.isArray(value) && value.every(Number.isFinite) && (key === "camera" || value.length === 2)))
      throw new TypeError(`${key} needs an array of finite numbers. A time is in seconds since 1970.`);
  }
}

/** Checks all of a view before it changes anything. */
export function applyView(blocks: Blocks, view: FigureView): void {
  const axes = [...blocks.axes.values()];
  const changes = view.axes.flatMap((given, place) => {
    const wanted = given ?? {};
    const axis = axes[place];
    if (!axis) throw new RangeError(`The figure has no axis ${place}. It has ${axes.length} now.`);
    const choose = (direction: string, [low, high]: Limits) => {
      const ruler = axis.rulers().find((_, d) => keyOf(axis.rulerNames[d]) === direction);
      if (!ruler) throw new RangeError(`Axis ${place} has no direction ${direction}.`);
      if (!(low < high && Number.isFinite(span(scaled(ruler.scale, { low, high })))))
        throw new RangeError(`Axis ${place} cannot show ${direction} from ${low} to ${high}.`);
      return () => blocks.limits.choose(ruler, { low, high });
    };
    const { camera } = wanted;
    return [
      ...DIRECTIONS.flatMap((direction) => (wanted[direction] ? choose(direction, wanted[direction]) : [])),
      ...(camera ? [() => axis.setCameraNumbers(camera)] : []),
    ];
  });
  for (const change of changes) change();
}
