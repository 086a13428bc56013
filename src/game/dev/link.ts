import { showFaults, showOffline } from "./overlay.ts";
import { type Snapshot, SNAPSHOT_ID, SOCKET_PATH } from "./snapshot.ts";

const RECONNECT_MS = 500;

/**
 * Follows the dev server, across its restarts too. New code reloads the page; anything else goes
 * to `apply`.
 */
export function followDevServer(apply: (now: Snapshot, before: Snapshot) => void): void {
  let known: Snapshot = JSON.parse(document.getElementById(SNAPSHOT_ID)?.textContent ?? "null");
  if (!known) return;

  const connect = (): void => {
    const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
    socket.onmessage = ({ data }) => {
      const before = known;
      known = JSON.parse(data);
      if (known.code !== before.code) return location.reload();
      showOffline(false);
      showFaults("code", known.faults);
      apply(known, before);
    };
    socket.onclose = () => {
      showOffline(true);
      setTimeout(connect, RECONNECT_MS);
    };
  };
  connect();
}
