// Tells the version of this client, and finds the client of another version on a server.

/** A saved figure's markup declares this before the client's code. */
declare const INLINED_VERSION: string | undefined;

export const IS_INLINED = typeof INLINED_VERSION === "string";

/** A server names the client's folder for its content. */
function versionIn(script: string): string {
  return new URL(script).pathname.split("/").at(-2) ?? "";
}

export const VERSION = typeof INLINED_VERSION === "string" ? INLINED_VERSION : versionIn(import.meta.url);

/** Returns the address of one version of the client, on the server of a link. */
export function clientAt(link: URL, version: string): URL {
  return new URL(`_plotwire/${version}/plotwire.js`, link);
}

/** Asks the server of a link for the version of its client. */
export async function versionAt(link: URL): Promise<string> {
  return versionIn((await fetch(new URL("_plotwire/plotwire.js", link))).url);
}
