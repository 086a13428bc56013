import { existsSync } from "node:fs";

/** One save is a burst of events. Waiting this long after the first gathers them. */
const GATHER_MS = 40;

/** Makes a function to call at each event, which calls `onChange` once for a burst of them. */
export function gather(onChange: () => void): { (): void; cancel(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const fire = (): void => {
    timer = undefined;
    onChange();
  };
  const cancel = (): void => clearTimeout(timer);
  return Object.assign(() => void (timer ??= setTimeout(fire, GATHER_MS)), { cancel });
}

/**
 * Calls `onChange` soon after anything changes. It reports no file names: editors save by renaming,
 * and events get merged or dropped, so the caller looks at what is there now.
 *
 * @param parent A folder whose own entries are watched.
 * @param folders Lists the folders to watch in depth. It is asked again whenever an entry of
 * `parent` changes, so they may come and go.
 * @param onChange What to call.
 */
export function watch(parent: string, folders: () => string[], onChange: () => void): Disposable {
  const changed = gather(onChange);
  const watchFolders = () => watchPaths(folders().filter(existsSync), true, changed);
  let deep = watchFolders();
  const reopen = gather(() => {
    deep.close();
    deep = watchFolders();
    onChange();
  });
  const shallow = watchPaths([parent], false, reopen);
  return {
    [Symbol.dispose]() {
      for (const watcher of [deep, shallow]) watcher.close();
      for (const pending of [changed, reopen]) pending.cancel();
    },
  };
}

function watchPaths(paths: string[], recursive: boolean, onEvent: () => void): Deno.FsWatcher {
  const watcher = Deno.watchFs(paths, { recursive });
  (async () => {
    for await (const { kind } of watcher) if (kind !== "access") onEvent();
  })();
  return watcher;
}
