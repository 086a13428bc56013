/**
 * The address at which a site is published, in a form that is safe in an HTML attribute and that
 * a link's fragment can follow. Undefined for anything but a plain web address.
 *
 * @param text What the maker typed, such as `https://example.com/game/`.
 */
export function parsePublicAddress(text: string): string | undefined {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const address = url.origin + url.pathname;
  return address === url.href && !/["&]/.test(address) ? address : undefined;
}
