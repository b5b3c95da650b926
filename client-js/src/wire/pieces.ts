// Cuts a long message into pieces that any web server takes. WebSocketChannel.java joins them.

/** Tomcat takes 8,192 characters by default, and others as many bytes, of which a character has up to three. */
const MOST_LENGTH = 2600;

export function piecesOf(message: string): string[] {
  if (message.length <= MOST_LENGTH) return [message];
  // With the flag u, no piece ends inside a character.
  const pieces = message.match(new RegExp(`.{1,${MOST_LENGTH / 2}}`, "gsu")) ?? [];
  return pieces.map((piece, i) => (i < pieces.length - 1 ? "+" : "=") + piece);
}
