import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { join } from "node:path";

const PURE = "/* @__PURE__ */";

const TWGL_MODULE = /[\\/]twgl-full\.module\.js$/;
/** A call that makes one of twgl's shapes or asynchronous compilers, and only returns a function. */
const WRAPPER_CALL =
  /(?<=^const \w+ = )(?=(createBufferFunc|createBufferInfoFunc|wrapCallbackFnToAsyncFn)\()/gm;
/** An empty object, and the assignments or the block that fill it straight away. */
const FILLED_TABLE = /^const (\w+) = \{\};\n((?:\1\[.*;\n)+|\{\n(?: .*\n|\n)+\}\n)/gm;
const GL_CONSTANT = /^const [\w$]+ *= 0x[\da-f]+;/gim;

const JSONC_MODULE = /[\\/]jsonc-parser[\\/]lib[\\/]esm[\\/].*\.js$/;
/** An enum as TypeScript compiles it. */
const ENUM = /^((?:export )?var (\w+));\s+\(function \(\2\) \{([^]*?)^\}\)\(\2 \|\| .*/gm;

/**
 * Lets esbuild drop the parts of twgl.js and jsonc-parser that nobody imports.
 *
 * Both fill tables and call wrappers at the top level of a module. A bundler cannot know that this
 * has no other effect, and so keeps them and all that they reach. This turns each into a call that
 * is marked as pure, and changes nothing that the code does.
 */
export const pureLibraries: Plugin = {
  name: "pure-libraries",
  setup(build) {
    build.onLoad({ filter: TWGL_MODULE }, async ({ path }) => ({
      contents: constantsFirst(await readFile(path, "utf8"))
        .replace(WRAPPER_CALL, PURE)
        .replace(FILLED_TABLE, `const $1 = ${PURE} (($1) => {\n$2return $1; })({});\n`),
    }));
    build.onLoad({ filter: JSONC_MODULE }, async ({ path }) => ({
      contents: (await readFile(path, "utf8"))
        .replace(ENUM, `$1 = ${PURE} (($2) => {$3return $2; })({});`),
    }));
    // This module only prepares indentation for jsonc-parser's formatter.
    build.onResolve({ filter: /^\.\/string-intern$/ }, ({ importer, resolveDir, path }) => {
      if (!JSONC_MODULE.test(importer)) return;
      return { path: join(resolveDir, `${path}.js`), sideEffects: false };
    });
  },
};

/** Esbuild inlines only the constants that come before any other statement. */
function constantsFirst(source: string): string {
  return [...source.match(GL_CONSTANT) ?? [], source.replace(GL_CONSTANT, "")].join("\n");
}
