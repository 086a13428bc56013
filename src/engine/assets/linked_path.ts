/**
 * The asset path that a URI inside a file stands for, starting with `./`. Undefined for a web
 * address or a place on its maker's disk, which the game cannot reach.
 *
 * @param uri As written in the file, perhaps with `%20` and the like.
 */
export function linkedPath(uri: string): string | undefined {
  if (/^(\w+:|[\\/])/.test(uri)) return undefined;
  return `./${uri.replace(/(%[\da-f]{2})+/gi, decodePercents)}`;
}

function decodePercents(escaped: string): string {
  const bytes = Uint8Array.from(escaped.slice(1).split("%"), (hex) => parseInt(hex, 16));
  return new TextDecoder().decode(bytes);
}
