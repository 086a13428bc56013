/** One save is a burst of events. Waiting this long after the first gathers them. */
const GATHER_MS = 40;

/**
 * Calls `onChange` soon after anything in the paths changes. It reports no file names: editors save
 * by renaming, and events get merged or dropped, so the caller looks at what is there now.
 */
export function watch(paths: string[], recursive: boolean, onChange: () => void): Disposable {
  const watcher = Deno.watchFs(paths, { recursive });
  let timer: ReturnType<typeof setTimeout> | undefined;
  (async () => {
    for await (const { kind } of watcher) {
      if (kind === "access") continue;
      timer ??= setTimeout(() => {
        timer = undefined;
        onChange();
      }, GATHER_MS);
    }
  })();
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      watcher.close();
    },
  };
}
