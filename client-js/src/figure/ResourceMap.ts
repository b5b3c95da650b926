// Keeps a resource per id, and frees it when the scene no longer has a node of that id and kind.

export class ResourceMap<Resource> {
  private readonly entries = new Map<string, { readonly kind: string; readonly resource: Resource }>();

  constructor(private readonly dispose: (resource: Resource) => void) {}

  obtain(id: string, kind: string, create: () => Resource): Resource {
    const known = this.entries.get(id);
    if (known && known.kind !== kind) this.dispose(known.resource);
    const entry = known?.kind === kind ? known : { kind, resource: create() };
    this.entries.set(id, entry);
    return entry.resource;
  }

  /** Frees all resources but those of these nodes. */
  keepFor(nodes: Readonly<Record<string, { readonly kind: string }>>): void {
    for (const [id, { kind, resource }] of this.entries) {
      if (nodes[id]?.kind === kind) continue;
      this.dispose(resource);
      this.entries.delete(id);
    }
  }
}
