// 100,000 entities with a position and a velocity, in each library's usual, fast style.
import * as bitecs from "bitecs";
import * as koota from "koota";
import { World } from "../../../mod.ts";
import { enter, timeEach } from "./contender.ts";

const COUNT = 100_000, PASSES = 20;

interface Library {
  spawn(): number;
  despawn(entity: number): void;
  move(): void;
}

function ghostlight(): Library {
  class Position {
    x = 0.5;
    y = 0.5;
  }
  class Velocity {
    x = 1.5;
    y = 0.5;
  }
  const world = new World();
  return {
    spawn: () => world.spawn(new Position(), new Velocity()),
    despawn: world.despawn.bind(world) as Library["despawn"],
    move: () =>
      world.query(Position, Velocity).each((position, velocity) => {
        position.x += velocity.x;
        position.y += velocity.y;
      }),
  };
}

function kootaWith(rawStores: boolean): Library {
  const Position = koota.trait({ x: 0.5, y: 0.5 }), Velocity = koota.trait({ x: 1.5, y: 0.5 });
  const world = koota.createWorld();
  const eachEntity = () =>
    world.query(Position, Velocity).updateEach(([position, velocity]) => {
      position.x += velocity.x;
      position.y += velocity.y;
    }, { changeDetection: "never" });
  const eachIndex = () =>
    world.query(Position, Velocity).useStores(([position, velocity], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id();
        position.x[id] += velocity.x[id];
        position.y[id] += velocity.y[id];
      }
    });
  return {
    spawn: () => world.spawn(Position, Velocity),
    despawn: (entity) => (entity as koota.Entity).destroy(),
    move: rawStores ? eachIndex : eachEntity,
  };
}

function bitEcs(): Library {
  const columns = () => ({ x: new Float64Array(COUNT + 1), y: new Float64Array(COUNT + 1) });
  const Position = columns(), Velocity = columns(), world = bitecs.createWorld();
  return {
    spawn() {
      const entity = bitecs.addEntity(world);
      bitecs.addComponents(world, entity, Position, Velocity);
      Position.x[entity] = Position.y[entity] = Velocity.y[entity] = 0.5;
      Velocity.x[entity] = 1.5;
      return entity;
    },
    despawn: (entity) => bitecs.removeEntity(world, entity),
    move() {
      const entities = bitecs.query(world, [Position, Velocity]);
      for (let i = 0; i < entities.length; i++) {
        Position.x[entities[i]] += Velocity.x[entities[i]];
        Position.y[entities[i]] += Velocity.y[entities[i]];
      }
    },
  };
}

const options = new URLSearchParams(location.search);
const makers = {
  ghostlight,
  koota: () => kootaWith(false),
  "koota-stores": () => kootaWith(true),
  bitecs: bitEcs,
};
const library = makers[options.get("library") as keyof typeof makers]();
const spawnAll = () => Array.from({ length: COUNT }, library.spawn);
library.move();

if (options.has("churn")) {
  enter({
    time: (runs) => timeEach(runs, () => spawnAll().forEach(library.despawn)),
    facts: () => ({}),
  });
} else {
  spawnAll();
  // One pass is too short for the page's clock.
  const passes = () => Array.from({ length: PASSES }, library.move);
  enter({ time: (runs) => timeEach(runs, passes).map((ms) => ms / PASSES), facts: () => ({}) });
}
