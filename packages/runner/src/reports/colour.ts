const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (colour: keyof typeof codes | undefined, text: string) => string;

export function painter(enabled = false): Paint {
  return (colour, text) => (enabled && colour ? `\u001b[${codes[colour]}m${text}\u001b[0m` : text);
}

/** Colour on a terminal, unless NO_COLOR is set; elsewhere only with FORCE_COLOR. */
export function wantsColour(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return stream.isTTY === true && env.TERM !== 'dumb';
}
