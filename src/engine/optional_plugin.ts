import type { Class, World } from "./ecs/mod.ts";

/** The components whose optional plugin has been added. */
class SupportedComponents {
  readonly types = new Set<Class>();
}

/** Called by a plugin outside `defaultPlugins`, to say that it runs the systems of `type`. */
export function markSupported(world: World, type: Class): void {
  world.initResource(SupportedComponents).types.add(type);
}

/** Called from a component's `onAdd`: without its plugin, it would do nothing and say nothing. */
export function expectSupported(world: World, type: Class, pluginName: string): void {
  const { types } = world.initResource(SupportedComponents);
  if (types.has(type)) return;
  // The plugin may still be on its way, later in the same `addPlugins`.
  world.commands.queue(() => {
    if (types.has(type)) return;
    world.warn(`${type.name} does nothing without its plugin. Call app.addPlugins(${pluginName}).`);
  });
}
