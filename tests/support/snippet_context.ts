// What the manual's fragments take for granted, besides the engine's exports.
import type { App, AssetServer, Entity, States, World } from "../../mod.ts";
import type * as raid from "../../src/raid/mod.ts";

export declare const app: App;
export declare const world: World;
export declare const assets: AssetServer;
export declare const canvas: HTMLCanvasElement;
export declare const entity: Entity;
export declare const Screen: States<"Loading" | "Title" | "Playing" | "Error">;
export declare const Menu: States<"Pause">;
export declare const source: string;
export declare function fire(world: World): void;
export declare function resume(world: World): void;

// For the page about the rules.
export declare const level: Parameters<typeof raid.compileEncounter>[1];
export declare const classes: Parameters<typeof raid.compileEncounter>[3];
export declare const takes: ConstructorParameters<typeof raid.Recording>[1];
export declare const hero: ConstructorParameters<typeof raid.Recording>[2];
