import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Something that a contributor has to correct. It is printed without a stack. */
export class CannotGenerate extends Error {}

/** Writes generated files. When it only checks, it names those that are out of date and fails the run. */
export class Keeper {
  constructor(
    private readonly root: string,
    private readonly onlyChecks: boolean,
  ) {}

  file(file: string, wanted: string): void {
    const path = join(this.root, file);
    if (existsSync(path) && readFileSync(path, 'utf8') === wanted) return;
    console.log(this.onlyChecks ? `${file} is out of date: run "pnpm generate".` : `Wrote ${file}.`);
    if (this.onlyChecks) {
      process.exitCode = 1;
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, wanted);
  }

  /** Fills what stands between the comments `generated: name` and `/generated` in a file that is otherwise written. */
  parts(file: string, parts: Record<string, string>): void {
    const isPage = file.endsWith('.md');
    const comment = (words: string): string => (isPage ? `<!-- ${words} -->` : ` *# ${words}`);
    const gap = isPage ? '\n\n' : '\n';
    let text = readFileSync(join(this.root, file), 'utf8');
    for (const [name, content] of Object.entries(parts)) {
      const part = new RegExp(`(${comment(`generated: ${name}`)}).*?(${comment('/generated')})`, 's');
      if (!part.test(text)) throw new CannotGenerate(`${file} lacks the markers of its generated part "${name}".`);
      text = text.replace(part, (_whole, start: string, end: string) => [start, content, end].join(gap));
    }
    this.file(file, text);
  }
}
