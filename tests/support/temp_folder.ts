import { dirname, join } from "node:path";

/** A folder that is deleted at the end of its `using` block. */
export class TempFolder implements Disposable {
  readonly path: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "ghostlight-" }));

  at(path: string): string {
    return join(this.path, path);
  }

  read(path: string): string {
    return Deno.readTextFileSync(this.at(path));
  }

  /** Saves as editors do: to another name first, then renamed over the file. */
  save(path: string, text: string): void {
    const file = this.at(path);
    Deno.mkdirSync(dirname(file), { recursive: true });
    Deno.writeTextFileSync(`${file}.tmp`, text);
    Deno.renameSync(`${file}.tmp`, file);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
