import { join } from "node:path";
import { decode, type Files, readFolder, under, writeFolder } from "../site/files.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { STAND_IN_FLAGS } from "../test/jsr.ts";
import { applyMutation, type Mutation } from "./mutations.ts";

type Verdict = "caught" | "timed out" | "survived";

const FOLDERS = ["assets/", "schemas/", "shaders/", "src/", "tests/"];
const FILES = ["deno.json", "mod.ts"];
const TEST_FLAGS = ["--no-check", "--no-prompt", "--fail-fast", "--node-modules-dir=none"];

/** A mutant is taken to hang after this long, plus a multiple of the tests' usual time. */
const TIME_LIMIT = { milliseconds: 20_000, multiple: 3 };

/** A temporary copy of the project, in which mutations are made and tested. */
export class ProjectCopy implements Disposable {
  readonly #root = Deno.makeTempDirSync({ prefix: "ghostlight-mutate-" });
  readonly #files: Files = new Map([
    ...FOLDERS.flatMap((folder) => [...under(folder, readFolder(join(PROJECT_ROOT, folder)))]),
    ...FILES.map((file) => [file, Deno.readFileSync(join(PROJECT_ROOT, file))] as const),
  ]);
  readonly #timeLimits = new Map<string, number>();

  constructor() {
    writeFolder(this.#root, this.#files);
  }

  /** The paths that start with `prefix` and end with `suffix`, sorted. */
  list(prefix: string, suffix: string): string[] {
    return [...this.#files.keys()]
      .filter((path) => path.startsWith(prefix) && path.endsWith(suffix))
      .sort();
  }

  /** The text of the file at `path`, without any mutation. */
  read(path: string): string {
    return decode(this.#files.get(path)!);
  }

  /** Runs each group of test folders against `mutation`, until one fails. */
  async judge(mutation: Mutation, groups: string[][]): Promise<Verdict> {
    const file = join(this.#root, mutation.path);
    const source = this.read(mutation.path);
    for (const folders of groups) {
      const signal = AbortSignal.timeout(await this.#timeLimit(folders));
      Deno.writeTextFileSync(file, applyMutation(source, mutation));
      const { success } = await this.#runTests(folders, signal);
      Deno.writeTextFileSync(file, source);
      if (!success) return signal.aborted ? "timed out" : "caught";
    }
    return "survived";
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.#root, { recursive: true });
  }

  /** Times the tests on first use. They must pass unmutated, or every mutant would look caught. */
  async #timeLimit(folders: string[]): Promise<number> {
    const name = folders.join(" ");
    if (!this.#timeLimits.has(name)) {
      const start = performance.now();
      const { success, stdout, stderr } = await this.#runTests(folders);
      if (!success) {
        throw new Error(`${name} fails without any mutation:\n${decode(stdout)}${decode(stderr)}`);
      }
      const usual = Math.ceil(performance.now() - start);
      this.#timeLimits.set(name, TIME_LIMIT.milliseconds + TIME_LIMIT.multiple * usual);
    }
    return this.#timeLimits.get(name)!;
  }

  /** One module imports all the test files, so that the source is loaded only once. */
  #runTests(folders: string[], signal?: AbortSignal): Promise<Deno.CommandOutput> {
    const paths = folders.flatMap((folder) => this.list(folder, "_test.ts"));
    if (paths.length === 0) throw new Error(`There are no tests in ${folders.join(" ")}.`);
    const imports = paths.map((path) => `import "../${path}";\n`);
    Deno.writeTextFileSync(join(this.#root, "tests/all_test.ts"), imports.join(""));
    const args = ["test", ...TEST_FLAGS, ...STAND_IN_FLAGS, "tests/all_test.ts"];
    return new Deno.Command(Deno.execPath(), { args, cwd: this.#root, signal }).output();
  }
}
