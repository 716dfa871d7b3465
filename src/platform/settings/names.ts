const PREFIX = 'KITH_';
const FILE_SUFFIX = '_FILE';

/** Those that have no schema, because they are needed before the others can be checked. */
const EARLY_SETTINGS = ['KITH_CONFIG', 'DATA_DIR', 'MONGOD_BIN', 'NODE_ENV'];

/** One of the variables that can give a setting. */
export interface Spelling {
  setting: string;
  isPrefixed: boolean;
  /** Its value is the path of a file that holds the setting. */
  namesFile: boolean;
}

/** The settings' names, and the ways to spell each. */
export class SettingNames {
  readonly settings: string[];
  /** Every spelling of every setting. */
  readonly variables: string[];
  private readonly spellings: Map<string, Spelling>;

  constructor(declared: string[]) {
    this.settings = [...declared, ...EARLY_SETTINGS];
    const spellings = this.settings.flatMap(spellingsOf);
    this.variables = spellings.map(([variable]) => variable);
    this.spellings = new Map(spellings);
  }

  spellingOf(variable: string): Spelling | undefined {
    return this.spellings.get(variable);
  }

  /** The variable that an unknown one was probably meant to be. */
  nearMissOf(variable: string): string | undefined {
    if (this.spellings.has(variable)) return undefined;
    const written = variable.toUpperCase();
    const misses = [...this.spellings].flatMap(([known, { setting }]) => {
      const allowedSlips = setting.length > 10 ? 2 : 1;
      if (Math.abs(known.length - written.length) > allowedSlips) return [];
      const slips = slipsBetween(written, known);
      return slips <= allowedSlips ? [{ known, slips }] : [];
    });
    return misses.sort((one, other) => one.slips - other.slips)[0]?.known;
  }
}

/** Kubernetes and Docker links describe a service named kith by `KITH_PORT=tcp://10.0.0.7:4000`. */
export function isServiceLink(variable: string, value: string): boolean {
  return variable.endsWith('_PORT') && /^(tcp|udp|sctp):\/\//.test(value);
}

function spellingsOf(setting: string): [variable: string, Spelling][] {
  return ['', PREFIX].flatMap((prefix) =>
    ['', FILE_SUFFIX].map((suffix): [string, Spelling] => [
      prefix + setting + suffix,
      {
        setting,
        isPrefixed: prefix !== '',
        // KITH_CONFIG is a path already.
        namesFile: suffix !== '' && setting !== 'KITH_CONFIG',
      },
    ]),
  );
}

/** How many letters were added, dropped, changed or swapped with their neighbour. */
export function slipsBetween(one: string, other: string): number {
  const table: number[][] = [];
  const at = (row: number, column: number): number => table[row]?.[column] ?? Infinity;
  for (let row = 0; row <= one.length; row++) {
    const cells = [row];
    table.push(cells);
    for (let column = 1; column <= other.length; column++) {
      const isSame = one[row - 1] === other[column - 1];
      const isSwapped = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      cells[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + (isSame ? 0 : 1),
        isSwapped ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(one.length, other.length);
}
