// The dev server puts this in its pages. It follows the server, across restarts too.
import { type Snapshot, SNAPSHOT_ID, SOCKET_PATH } from "../snapshot.ts";
import { followApps } from "./hot_reload.ts";
import { showFaults, showOffline } from "./overlay.ts";

const RECONNECT_MS = 500;

const served: Snapshot = JSON.parse(document.getElementById(SNAPSHOT_ID)!.textContent!);
const apply = followApps(served);

function connect(): void {
  const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
  socket.onmessage = ({ data }) => {
    const now: Snapshot = JSON.parse(data);
    if (now.code !== served.code) return location.reload();
    showOffline(false);
    showFaults("code", now.faults);
    apply(now);
  };
  socket.onclose = () => {
    showOffline(true);
    setTimeout(connect, RECONNECT_MS);
  };
}

connect();
