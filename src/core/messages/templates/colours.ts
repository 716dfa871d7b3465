/** Below this contrast, a button melts into what is behind it. */
const VISIBLE_CONTRAST = 1.6;
const OUTLINE = '#8a8a93';

/** A `bgcolor` attribute is safe only with six. The functions below need them too. */
export function sixDigits(hex: string): string {
  return hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
}

/** The better of black and white has a contrast of 4.58 or more, on any colour. */
export function textOn(background: string): string {
  const [white, black] = ['#ffffff', '#000000'];
  return contrast(background, white) >= contrast(background, black) ? white : black;
}

export function outlineOf(colour: string, behind: string): string {
  return contrast(colour, behind) < VISIBLE_CONTRAST ? OUTLINE : colour;
}

/** By WCAG 2. */
function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(hex: string): number {
  const linear = (start: number): number => {
    const channel = parseInt(hex.slice(start, start + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5);
}
