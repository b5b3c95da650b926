import type { Column } from "./column";
import type { Patch } from "./protocol.generated";

/** Applies a patch. Whatever it does not touch keeps its identity, which is how views tell what changed. */
export function applyPatch(before: unknown, patch: Patch): unknown {
  if ("value" in patch) return patch.value;
  if ("writes" in patch) return (before as Column).spliced(patch.length, patch.writes, patch.dropped);
  if ("items" in patch) {
    const list = (before as ReadonlyArray<unknown>).slice(patch.dropped, patch.dropped + patch.length);
    for (const [index, inner] of Object.entries(patch.items))
      list[Number(index)] = applyPatch(list[Number(index)], inner);
    return list;
  }
  const after = { ...(before as Record<string, unknown>) };
  for (const [key, inner] of Object.entries(patch.changed)) after[key] = applyPatch(after[key], inner);
  for (const key of patch.removed ?? []) delete after[key];
  return after;
}
