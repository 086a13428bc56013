import type { Work } from "./pages/work.ts";
import { median } from "./track.ts";

/** One line of the report. A row with no verdict is there for context. */
export interface Row {
  readonly name: string;
  readonly result: string;
  readonly target?: string;
  readonly met?: boolean;
}

export const figure = (value: number) => value >= 100 ? value.toFixed(0) : value.toPrecision(3);

/** How many times faster `ours` is, round by round: the median, with the least and the most. */
export function speedRow(
  name: string,
  ours: { ms: number[] },
  theirs: { ms: number[] },
  wanted?: number,
): Row {
  const ratios = ours.ms.map((ms, round) => theirs.ms[round] / ms), ratio = median(ratios);
  const spread = `${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}`;
  const times = `${figure(median(ours.ms))} ms against ${figure(median(theirs.ms))}`;
  return {
    name,
    result: `${figure(ratio)}× (${spread}), ${times}`,
    ...wanted !== undefined && { target: `${wanted}×`, met: ratio >= wanted },
  };
}

export function workRow(scene: string, work: Work): Row {
  const count = (value: number) => `${Number(value.toFixed(1))}`;
  const parts = [
    `${count(work.passes)} passes`,
    `${count(work.drawCalls)} draws`,
    `${(work.pixelsShaded / 1e6).toFixed(2)} Mpx shaded`,
    `${(work.pixelsCopied / 1e6).toFixed(2)} Mpx copied`,
    `${(work.bytesUploaded / 1000).toFixed(1)} KB uploaded`,
  ];
  return { name: `  a frame of ${scene}`, result: parts.join(", ") };
}

export function formatRow({ name, result, target, met }: Row): string {
  const verdict = met === undefined ? "" : `  ${met ? "met" : "MISSED"}: ${target}`;
  return `${name.padEnd(52)} ${result}${verdict}`;
}
