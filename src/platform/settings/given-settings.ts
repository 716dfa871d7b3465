import type { Variable } from './dot-env.js';
import { isServiceLink } from './names.js';
import { readWholeText, UnreadableFile } from './read-text.js';
import type { SettingsSchema } from './settings-schema.js';

export type Environment = Record<string, string | undefined>;

/** A setting's text, or why it has none. */
export interface Reading {
  value?: string;
  problem?: string;
}

/** The text of each setting under its plain name, and the variable that it came from. */
export class GivenSettings {
  readonly values: Environment = {};
  /** By setting, why it has no value although it is given. */
  readonly problems = new Map<string, string>();
  /** Where a wrong setting is to be corrected. */
  readonly places: string = 'in the environment or in .env';
  /** Stands for the file of KITH_CONFIG. */
  readonly config?: object;
  private readonly sources = new Map<string, Variable>();

  /** `KITH_PORT` wins over `PORT` wherever it is. Then the environment wins over `.env`. */
  constructor(
    readonly schema: SettingsSchema,
    environment: Environment,
    dotEnv: Variable[] = [],
    /** By path, the files that were read already. A secret may be a pipe, which gives it once. */
    private readonly files = new Map<string, Reading>(),
  ) {
    const fromEnvironment = Object.entries(environment).map(([name, value = '']) => ({
      name,
      value,
    }));
    const layers = [fromEnvironment.filter(isSet), dotEnv.filter(isSet)];
    for (const setting of schema.names.settings) {
      const ranks = [true, false].flatMap((isPrefixed) =>
        layers.map((layer) => layer.filter(({ name }) => this.spells(name, setting, isPrefixed))),
      );
      const [winner, rival] = ranks.find((variables) => variables.length > 0) ?? [];
      if (winner) this.take(setting, winner, rival);
    }
  }

  /** The variable that gives a setting. */
  nameOf(setting: string): string {
    return this.sources.get(setting)?.name ?? setting;
  }

  /** Words what is wrong with a setting's value, for the variable and line that the user wrote. */
  complaint(setting: string, message: string): string {
    const source = this.sources.get(setting);
    if (!source) return `${setting} ${message}`;
    const isInFile = this.schema.names.spellingOf(source.name)?.namesFile;
    return about(source, isInFile ? `names a file whose text ${message}` : message);
  }

  /** Adds to a message that speaks of `PORT` that it is `KITH_PORT` which counts. */
  withSpellings(message: string): string {
    const words = new Set(message.split(/\W+/));
    const notes = [...this.sources]
      .filter(([setting, { name }]) => words.has(setting) && !words.has(name))
      .map(([setting, { name }]) => `${setting} is set by ${name}.`);
    return [message, ...notes].join('\n');
  }

  /** `rival` is of the same rank: of the two, one is the `_FILE`. */
  private take(setting: string, variable: Variable, rival?: Variable): void {
    this.sources.set(setting, variable);
    const read = this.read(variable);
    if (read.problem) {
      this.problems.set(setting, about(variable, read.problem));
    } else if (rival && this.read(rival).value !== read.value) {
      this.problems.set(setting, about(variable, `and ${rival.name} are both set. Remove one`));
    } else {
      this.values[setting] = read.value;
    }
  }

  private spells(variable: string, setting: string, isPrefixed: boolean): boolean {
    const spelling = this.schema.names.spellingOf(variable);
    return spelling?.setting === setting && spelling.isPrefixed === isPrefixed;
  }

  private read({ name, value, problem }: Variable): Reading {
    if (problem) return { problem };
    if (!this.schema.names.spellingOf(name)?.namesFile) return { value: value.trim() };
    const path = value.trim();
    const reading = this.files.get(path) ?? readFile(path);
    this.files.set(path, reading);
    return reading;
  }
}

/** An empty variable counts as not set, as it does in most deployment tools. */
function isSet({ name, value, problem }: Variable): boolean {
  return problem !== undefined || (value.trim() !== '' && !isServiceLink(name, value));
}

function readFile(path: string): Reading {
  try {
    const text = readWholeText(path).trim();
    return text ? { value: text } : { problem: 'names a file that is empty' };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    // Without the path, which by a slip may be the secret itself.
    return { problem: `names a file that ${error.message}` };
  }
}

function about({ name, line }: Variable, message: string): string {
  return line === undefined ? `${name} ${message}` : `${name} ${message} (.env, line ${line})`;
}
