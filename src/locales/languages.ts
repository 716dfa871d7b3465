import { overlay, type Catalogue, type Translation } from './catalogue.js';
import { ENGLISH, SHIPPED } from './shipped.js';
import { closestLanguage, DEFAULT_LANGUAGE, widerTagsOf } from './tags.js';

/** The languages of one installation: those that Kith ships, under the operator's own files. */
export class Languages {
  /** The first is for everyone whose own language is not among them. */
  readonly offered: readonly string[];
  private readonly catalogues = new Map<string, Catalogue>();

  constructor(
    private readonly own: Readonly<Record<string, Translation>> = {},
    offered?: readonly string[],
  ) {
    this.offered = [...new Set(offered ?? Object.keys({ ...SHIPPED, ...own }))];
  }

  closestTo(wanted: string): string {
    return closestLanguage([wanted], this.offered);
  }

  /** Whole: a text that `pt-BR` lacks is that of `pt`, or else the English. */
  catalogueFor(wanted: string): Catalogue {
    const language = this.closestTo(wanted);
    const catalogue = this.catalogues.get(language) ?? this.gather(language);
    this.catalogues.set(language, catalogue);
    return catalogue;
  }

  private gather(language: string): Catalogue {
    const tags = [DEFAULT_LANGUAGE, ...widerTagsOf(language).toReversed()];
    const layers = tags.flatMap((tag) => [SHIPPED[tag] ?? {}, this.own[tag] ?? {}]);
    return layers.reduce<Catalogue>(overlay, ENGLISH);
  }
}
