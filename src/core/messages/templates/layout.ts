import { directionOf } from '../../../locales/tags.js';
import { escapeHtml } from '../../../platform/escape-html.js';
import type { Settings } from '../../../platform/settings/load-settings.js';
import { outlineOf, sixDigits, textOn } from './colours.js';
import type { Detail } from './notice.js';

export type Brand = Pick<Settings, 'APP_NAME' | 'LOGO_URL' | 'BRAND_COLOR'>;

/** The parts of a mail, each as HTML. */
interface Parts {
  title: string;
  /** What a mail app shows beside the subject. */
  preheader: string;
  blocks: string[];
  smallPrint: string[];
}

const WIDTH = 520;
const LIGHT = {
  page: '#f4f4f5',
  card: '#ffffff',
  line: '#e4e4e7',
  text: '#18181b',
  muted: '#5b5b66',
};
const DARK = {
  page: '#111113',
  card: '#1f1f23',
  line: '#38383f',
  text: '#f4f4f5',
  muted: '#ababb5',
};

// Outlook falls to Times if it lacks the first font, so that is one which Windows has.
const FONT = "font-family:'Segoe UI',-apple-system,Roboto,Helvetica,Tahoma,Arial,sans-serif";
const TABLE = 'role="presentation" cellpadding="0" cellspacing="0" border="0"';

/** Keeps the start of the body out of the preview. */
const PREHEADER_PADDING = '&#847;&zwnj;&nbsp;'.repeat(40);

/**
 * The HTML of a mail. Outlook for Windows draws it with Word, which pads only table cells and knows
 * neither `max-width` nor `text-align: start`. Styles are inline, as some apps drop the style sheet:
 * that holds only what dark mode and phones add.
 */
export class Layout {
  private readonly direction: 'ltr' | 'rtl';
  private readonly start: 'left' | 'right';
  private readonly end: 'left' | 'right';
  private readonly colour: string;

  constructor(
    private readonly brand: Brand,
    private readonly language: string,
  ) {
    this.direction = directionOf(language);
    [this.start, this.end] = this.direction === 'ltr' ? ['left', 'right'] : ['right', 'left'];
    this.colour = sixDigits(brand.BRAND_COLOR);
  }

  page({ title, preheader, blocks, smallPrint }: Parts): string {
    const { direction } = this;
    const edge = outlineOf(this.colour, LIGHT.card);
    const language = escapeHtml(this.language);
    return `<!doctype html>
<html lang="${language}" dir="${direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="format-detection" content="telephone=no,date=no,address=no,email=no">
<title>${title}</title>
${this.styleSheets()}
</head>
<body class="page" style="margin:0;padding:0;background-color:${LIGHT.page}">
<div lang="${language}" dir="${direction}">
<div style="display:none;max-height:0;overflow:hidden;mso-hide:all">${preheader}${PREHEADER_PADDING}</div>
<table ${TABLE} width="100%" class="page" bgcolor="${LIGHT.page}"><tr><td align="center" style="padding:32px 12px">
<!--[if mso]><table ${TABLE} width="${WIDTH}"><tr><td><![endif]-->
<table ${TABLE} width="100%" dir="${direction}" style="max-width:${WIDTH}px">
<tr><td align="${this.start}" style="padding:0 4px 20px">${this.masthead()}</td></tr>
<tr><td class="stripe" height="4" bgcolor="${edge}" style="font-size:4px;line-height:4px;border-radius:4px 4px 0 0">&nbsp;</td></tr>
<tr><td class="card" bgcolor="${LIGHT.card}" style="padding:32px 32px 12px;border:1px solid ${LIGHT.line};border-top:0;border-radius:0 0 12px 12px">
<table ${TABLE} width="100%">
${blocks.map((block) => this.row(block, '0 0 20px')).join('\n')}
</table>
</td></tr>
${smallPrint.map((line) => this.row(line, '16px 4px 0')).join('\n')}
</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr></table>
</div>
</body>
</html>`;
  }

  heading(html: string): string {
    return `<h1 class="text" style="margin:0;${type(22, 30)};font-weight:700">${html}</h1>`;
  }

  paragraph(html: string): string {
    return `<p class="text" style="margin:0;${type(16, 26)}">${html}</p>`;
  }

  note(html: string): string {
    return `<p class="muted" style="margin:0;${type(12, 18, LIGHT.muted)}">${html}</p>`;
  }

  code(code: string): string {
    const font = `font-family:Consolas,Menlo,'Courier New',monospace;font-size:32px;line-height:40px`;
    return panel(
      `<tr><td class="text" dir="ltr" align="center" style="padding:16px;${font};font-weight:700;letter-spacing:6px;color:${LIGHT.text}">${escapeHtml(code)}</td></tr>`,
    );
  }

  details(details: Detail[]): string {
    const cell = `align="${this.start}" valign="top"`;
    const rows = details.map(({ label, value }, index) => {
      const padding = `padding:${index === 0 ? 14 : 0}px 14px ${index === details.length - 1 ? 14 : 6}px`;
      return `<tr>
<td class="muted" ${cell} width="84" style="${padding};padding-${this.end}:0;${type(14, 22, LIGHT.muted)};word-break:normal">${escapeHtml(label)}</td>
<td class="text" ${cell} style="${padding};${type(14, 22)}">${escapeHtml(value)}</td>
</tr>`;
    });
    return panel(rows.join('\n'));
  }

  button(label: string, url: string): string {
    const { colour } = this;
    const padding = '12px 24px';
    return `<table ${TABLE}><tr>
<td class="button" align="center" bgcolor="${colour}" style="border:1px solid ${outlineOf(colour, LIGHT.card)};border-radius:8px;mso-padding-alt:${padding}">
<a href="${escapeHtml(url)}" style="display:block;padding:${padding};mso-padding-alt:0;${type(16, 22, textOn(colour))};font-weight:600;text-decoration:none">${label}</a>
</td></tr></table>`;
  }

  /** A link that shows its address. */
  address(url: string): string {
    const href = escapeHtml(url);
    return `<a class="muted" dir="ltr" href="${href}" style="color:${LIGHT.muted};word-break:break-all">${href}</a>`;
  }

  /** The name is text and the logo has no `alt`, so that nothing is missing while images are blocked. */
  private masthead(): string {
    const { APP_NAME, LOGO_URL } = this.brand;
    const logo = LOGO_URL
      ? `<td style="padding-${this.end}:10px"><img class="logo" src="${escapeHtml(LOGO_URL)}" alt="" height="32" style="display:block;border:0;max-width:160px;object-fit:contain"></td>`
      : '';
    const name = `<td class="text" style="${type(18, 32)};font-weight:700">${escapeHtml(APP_NAME)}</td>`;
    return `<table ${TABLE}><tr>${logo}${name}</tr></table>`;
  }

  private row(html: string, padding: string): string {
    return `<tr><td dir="${this.direction}" align="${this.start}" style="padding:${padding}">${html}</td></tr>`;
  }

  /** Two, since an app may drop a whole sheet for one rule that it does not know. */
  private styleSheets(): string {
    const edge = outlineOf(this.colour, DARK.card);
    return `<style>
@media (max-width:480px) { .card { padding:24px 20px 4px !important } }
</style>
<style>
:root { color-scheme:light dark }
@media (prefers-color-scheme:dark) {
.page, .panel { background-color:${DARK.page} !important }
.card { background-color:${DARK.card} !important; border-color:${DARK.line} !important }
.text { color:${DARK.text} !important }
.muted { color:${DARK.muted} !important }
.stripe { background-color:${edge} !important }
.button { border-color:${edge} !important }
.logo { background-color:${LIGHT.card}; border-radius:6px }
}
</style>`;
  }
}

function panel(rows: string): string {
  return `<table ${TABLE} width="100%" class="panel" bgcolor="${LIGHT.page}" style="border-radius:8px">${rows}</table>`;
}

function type(size: number, lineHeight: number, colour = LIGHT.text): string {
  return `${FONT};font-size:${size}px;line-height:${lineHeight}px;color:${colour};word-break:break-word`;
}
