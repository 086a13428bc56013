import { type Row, speedRow } from "./row.ts";
import type { Track } from "./track.ts";

export async function ecsRows(track: Track): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, task] of [["Iterate", "iterate"], ["Spawn and despawn", "churn"]]) {
    const entrant = (library: string) => ({
      page: "ecs",
      query: `library=${library}&${task}`,
      runs: 4,
    });
    const { ghostlight, koota, stores, bitecs } = await track.race({
      ghostlight: entrant("ghostlight"),
      koota: entrant("koota"),
      stores: entrant("koota-stores"),
      bitecs: entrant("bitecs"),
    });
    rows.push(speedRow(`${name} 100,000 entities, against koota`, ghostlight, koota, 1));
    if (task === "iterate") rows.push(speedRow("  against koota's raw stores", ghostlight, stores));
    rows.push(speedRow("  against bitECS", ghostlight, bitecs));
  }
  return rows;
}
