export * from "./src/engine/app/mod.ts";
export * from "./src/engine/ecs/mod.ts";
