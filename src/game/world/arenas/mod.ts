export { Arena, ARENA_GAP, ARENA_HEIGHT, ARENA_WIDTH, GRID_COLUMNS, TILE } from "./arena.ts";
export { Arenas, GameSet, Playback, SPEEDS } from "./arenas.ts";
export { CAMERA_VIEWS, type CameraView, View } from "./view.ts";
