/**
 * Uses `localStorage`, and gives undefined if that fails. Where it is blocked or full the game
 * plays on, and the save's own notice explains why.
 *
 * @param use Reads or writes it.
 */
export function withLocalStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
