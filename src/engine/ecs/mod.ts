export { type Command, Commands } from "./commands.ts";
export type { Class, ComponentType, Instances } from "./component.ts";
export type { Entity } from "./entity.ts";
export { ChildOf, Children } from "./hierarchy.ts";
export type { Observer } from "./observers.ts";
export type { Query, Row } from "./query.ts";
export { type ErrorHandler, type System, World } from "./world.ts";
