import { type Body as PlanckBody, PolygonShape, World as PlanckWorld } from "planck";
import {
  type App,
  type Entity,
  FixedTime,
  FixedUpdate,
  SystemSet,
  Time,
  Transform,
  Update,
  type World,
} from "../../mod.ts";
import { Body, Collision } from "./body.ts";
import { Simulation } from "./states.ts";

/** Wraps a library as a plugin: components go in, and transforms and events come out. */
export function physicsPlugin(app: App): void {
  app.initResource(Physics);
  app.addSystems(FixedUpdate, [addBodies, step, reportCollisions], {
    chain: true,
    inSet: Simulation,
  });
  app.addSystems(Update, placeBodies, { inSet: [Simulation, BodiesPlaced] });
}

/** Whatever follows a body, such as the camera, runs after this. */
export const BodiesPlaced = new SystemSet("BodiesPlaced");

/** Box2D is tuned for things about a metre across. */
const UNITS_A_METRE = 20;

class Physics {
  readonly space = new PlanckWorld({ allowSleep: false });
  readonly entities = new WeakMap<PlanckBody, Entity>();
  /** The space is locked while it steps, so contacts wait here until it has finished. */
  readonly contacts: PlanckBody[][] = [];

  constructor() {
    this.space.on("begin-contact", (contact) => {
      this.contacts.push([contact.getFixtureA().getBody(), contact.getFixtureB().getBody()]);
    });
  }
}

/** The library's twin of a `Body`. A hook frees it, however the entity comes to go. */
class Twin {
  constructor(readonly body: PlanckBody) {}

  static onRemove(world: World, entity: Entity): void {
    world.resource(Physics).space.destroyBody(world.get(entity, Twin)!.body);
  }
}

function addBodies(world: World): void {
  const { space, entities } = world.resource(Physics);
  world.query(Body, Transform).without(Twin).each(({ outline, sensor }, place, entity) => {
    const body = space.createDynamicBody(metres(place.x, place.y), place.rotation);
    const shape = new PolygonShape(outline.map(([x, y]) => metres(x, y)));
    body.createFixture(shape, { density: 1, friction: 0.3, restitution: 0.9, isSensor: sensor });
    entities.set(body, entity);
    world.commands.insert(entity, new Twin(body));
  });
}

function step(world: World): void {
  const bodies = world.query(Body, Twin);
  bodies.each(({ velocityX, velocityY, spin }, { body }) => {
    body.setLinearVelocity(metres(velocityX, velocityY));
    body.setAngularVelocity(spin);
  });
  world.resource(Physics).space.step(world.resource(Time).delta);
  bodies.each((motion, { body }) => {
    motion.velocityX = body.getLinearVelocity().x * UNITS_A_METRE;
    motion.velocityY = body.getLinearVelocity().y * UNITS_A_METRE;
    motion.spin = body.getAngularVelocity();
  });
  writeTransforms(world, 0);
}

function reportCollisions(world: World): void {
  const { contacts, entities } = world.resource(Physics);
  for (const pair of contacts.splice(0)) {
    const [a, b] = pair.map((body) => entities.get(body)!);
    // An earlier collision in this step may have destroyed either: one laser breaks one rock.
    if (!world.isAlive(a) || !world.isAlive(b)) continue;
    world.trigger(new Collision(b), a);
    world.trigger(new Collision(a), b);
    world.commands.flush();
  }
}

/** Frames fall between fixed steps, so bodies are drawn carried on from the last one. */
function placeBodies(world: World): void {
  const { alpha, step } = world.resource(FixedTime);
  writeTransforms(world, alpha * step);
}

function writeTransforms(world: World, ahead: number): void {
  world.query(Transform, Body, Twin).each((place, { velocityX, velocityY, spin }, { body }) => {
    place.x = body.getPosition().x * UNITS_A_METRE + velocityX * ahead;
    place.y = body.getPosition().y * UNITS_A_METRE + velocityY * ahead;
    place.rotation = body.getAngle() + spin * ahead;
  });
}

function metres(x: number, y: number): { x: number; y: number } {
  return { x: x / UNITS_A_METRE, y: y / UNITS_A_METRE };
}
