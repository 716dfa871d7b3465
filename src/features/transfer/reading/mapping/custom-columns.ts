import { pathOf } from '../../../../core/custom-fields/values.js';
import { keyOf } from '../../../../core/transfer/foreign-values.js';
import type { UserField } from '../../../../platform/settings/user-fields.js';
import { SetupError } from '../../../../platform/setup-error.js';

type Section = 'staff' | 'users' | 'private';

/** Where other systems keep an app's own fields. If in doubt, users could write there. */
const SECTION_NAMES: Record<Section, string> = {
  staff: 'custom customFields customClaims app_metadata raw_app_meta_data public_metadata',
  users:
    'user_metadata unsafe_metadata raw_user_meta_data metadata traits attributes profile preferences settings contact',
  private: 'private_metadata',
};

const SECTIONS = new Map(
  Object.entries(SECTION_NAMES).flatMap(([section, names]) =>
    names.split(' ').map((name) => [keyOf(name), section as Section]),
  ),
);

interface Reading {
  field: UserField;
  /** Why the column does not fill the field that it is named after. */
  objection?: string;
}

/** Which custom field a header or a dotted path fills. */
export class CustomColumns {
  /** By column. No other column fills these fields. */
  private readonly chosen = new Map<string, UserField>();
  /** The columns of `--map` in which no row has had a value yet. */
  private readonly unseen = new Set<string>();
  /** One for each field and objection, however many spellings a file has. */
  private readonly remarks = new Map<string, string>();

  /** Each of `maps` is COLUMN=custom.NAME. */
  constructor(
    private readonly fields: UserField[],
    maps: string[],
    private readonly isBuiltIn: (name: string) => boolean,
  ) {
    for (const map of maps) this.chooseByHand(map);
  }

  /** Beside `custom.status`, a column `status` is something else. */
  preferExplicit(headers: string[]): void {
    for (const field of this.fields) {
      const path = pathOf(field);
      if (headers.includes(path) && !this.isChosen(field) && !this.chosen.has(path))
        this.chosen.set(path, field);
    }
  }

  fieldOf(name: string): UserField | undefined {
    const reading = this.readingOf(name);
    return reading?.objection ? undefined : reading?.field;
  }

  /** `fieldOf` for a column that has a value, which the report may have to speak of. */
  meet(name: string): UserField | undefined {
    this.unseen.delete(name);
    const { field, objection } = this.readingOf(name) ?? {};
    if (!field || !objection) return field;
    const path = pathOf(field);
    this.remarks.set(
      `${path} ${objection}`,
      `${name} does not fill ${path}, as ${objection}. If it should, give --map "${name}=${path}".`,
    );
    return undefined;
  }

  notes(): string[] {
    const unseen = [...this.unseen].map((name) => `--map names ${name}, which no row has.`);
    return [...this.remarks.values(), ...unseen];
  }

  private readingOf(name: string): Reading | undefined {
    const chosen = this.chosen.get(name);
    if (chosen) return { field: chosen };

    const [first = '', ...rest] = name.split('.');
    const section = SECTIONS.get(keyOf(first));
    const inner = section ? this.named(rest.join('.')) : [];
    const [field, rival] = inner.length > 0 ? inner : this.named(name);
    if (!field || this.isChosen(field)) return undefined;

    if (this.isBuiltIn(name)) return { field, objection: "one of Kith's own fields has that name" };
    if (rival) return { field, objection: `it could also mean ${pathOf(rival)}` };
    if (section === 'users' && field.write === 'staff')
      return { field, objection: 'users could write it themselves' };
    if (section === 'private' && field.read !== 'staff')
      return { field, objection: 'it was hidden from users' };
    return { field };
  }

  /** The closest fit holds: the exact name, another spelling of it, or the label. */
  private named(name: string): UserField[] {
    const key = keyOf(name);
    if (!key) return [];
    const fits = [
      this.fields.filter((field) => field.name === name),
      this.fields.filter((field) => keyOf(field.name) === key),
      this.fields.filter(({ label = '' }) => keyOf(label) === key),
    ];
    return fits.find((fields) => fields.length > 0) ?? [];
  }

  private isChosen(field: UserField): boolean {
    return [...this.chosen.values()].includes(field);
  }

  private chooseByHand(map: string): void {
    const [, given = '', target = ''] = /^(.*)=([^=]*)$/.exec(map) ?? [];
    const column = given.trim();
    if (!column) throw new SetupError(`Write --map ${map} as COLUMN=custom.NAME.`);
    const field = this.fields.find((it) => pathOf(it) === target.trim());
    if (!field) {
      const known = this.fields.map(pathOf).join(', ') || 'none';
      throw new SetupError(
        `--map ${map} names no custom field. Those in the userFields of KITH_CONFIG are: ${known}.`,
      );
    }
    if (this.chosen.has(column)) throw new SetupError(`--map names ${column} twice. Keep one.`);
    this.chosen.set(column, field);
    this.unseen.add(column);
  }
}
