import { type SystemSlot, systemSlot } from "../app/system_slot.ts";

export const emitterSlot: SystemSlot = systemSlot("playEmitters");
