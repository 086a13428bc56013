import "./overlay.css";
import type { Fault } from "../../../mod.ts";

const faultsByOrigin = new Map<string, readonly Fault[]>();
let listed = "";

/** Replaces the faults from one origin, such as the assets. The overlay shows while any remain. */
export function showFaults(origin: string, faults: readonly Fault[]): void {
  faultsByOrigin.set(origin, faults);
  // A shader that several programs include reports the same fault once for each.
  const rows = new Map([...faultsByOrigin.values()].flat().map((f) => [place(f) + f.cause, f]));
  // The same faults again must not bring back an overlay that was hidden.
  const list = [...rows.keys()].sort().join("\n");
  if (list === listed) return;
  listed = list;
  document.getElementById("dev-faults")?.remove();
  if (rows.size === 0) return;

  const count = rows.size === 1 ? "1 fault" : `${rows.size} faults`;
  const hide = element("button", "Hide");
  const overlay = element(
    "aside",
    element("header", element("h2", count), "The last good version, if any, keeps running.", hide),
    ...[...rows.values()].map((fault) => element("p", element("b", place(fault)), fault.cause)),
  );
  overlay.id = "dev-faults";
  overlay.role = "alert";
  hide.onclick = () => overlay.remove();
  document.body.append(overlay);
}

export function showOffline(offline: boolean): void {
  const shown = document.getElementById("dev-offline");
  if (!offline) return shown?.remove();
  if (shown) return;
  const notice = element("aside", "The dev server is not answering. Reconnecting…");
  document.body.append(Object.assign(notice, { id: "dev-offline", role: "status" }));
}

function place({ file, line, column }: Fault): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}
