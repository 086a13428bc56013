/**
 * Tells `before` of each call of a method, which then goes ahead.
 *
 * @returns A function that undoes this.
 */
export function wrap<Args extends unknown[]>(
  owner: object,
  method: string,
  before: (...args: Args) => void,
): () => void {
  const methods = owner as Record<string, (...args: Args) => unknown>, original = methods[method];
  const inherited = !Object.hasOwn(owner, method);
  methods[method] = function (...args) {
    before.apply(this, args);
    return original.apply(this, args);
  };
  return () => inherited ? void delete methods[method] : void (methods[method] = original);
}
