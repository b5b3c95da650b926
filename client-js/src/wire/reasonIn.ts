/** Returns why the server refused a request. A proxy's own error is a whole page, and is left out. */
export async function reasonIn(answer: Response): Promise<string | undefined> {
  return answer.headers.get("Content-Type")?.startsWith("text/plain")
    ? answer.text().catch(() => undefined)
    : undefined;
}
