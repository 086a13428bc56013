import { toJsonSchema } from "@valibot/to-json-schema";
import { ENGINE_FORMATS } from "../validate/formats.ts";
import { FORMATS } from "./formats.ts";

/** The text of each file in schemas/, by name. Editors use them for completion and hover help. */
export function jsonSchemas(): Map<string, string> {
  return new Map(
    Object.entries({ ...FORMATS, ...ENGINE_FORMATS }).map(([name, { schema, loader }]) => {
      // Checks written as code have no JSON Schema; the validator still makes them.
      const converted = toJsonSchema(schema, { errorMode: "ignore" });
      const file = {
        title: `Ghostlight .${loader.extensions[0]} file`,
        allowComments: true,
        allowTrailingCommas: true,
        ...converted,
        properties: { $schema: { type: "string" }, ...converted.properties },
      };
      return [`${name}.schema.json`, `${JSON.stringify(file, null, 2)}\n`];
    }),
  );
}

if (import.meta.main) {
  const folder = new URL("../../../schemas/", import.meta.url);
  for (const [name, text] of jsonSchemas()) Deno.writeTextFileSync(new URL(name, folder), text);
}
