import { buildPackage } from "../pack/package.ts";
import { newCommand } from "./command.ts";

const cwd = Deno.env.get("INIT_CWD") ?? ".";
await newCommand({ runner: "deno task", cwd, engine: buildPackage }, Deno.args);
