import type { Origin } from '../model/model.js';

/** The comment above a bean that says where it came from, if that is more than a `<bean>`. */
export function originComment({ tag, addedBy, autoConfiguration }: Origin): string | undefined {
  const parts = [
    tag && `from <${tag}>`,
    addedBy && `added by ${addedBy}`,
    autoConfiguration && `under ${autoConfiguration}`,
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  // A comment cannot hold two hyphens in a row or a control character.
  return `<!-- ${parts.join(', ').replace(/%|-(?=-)|[^ -~\xa0-\ufffd]/g, (char) => percent(char))} -->`;
}

export function parseOriginComment(comment: string): Origin | undefined {
  const text = comment.trim().replace(/%([0-9a-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const [, tag, addedBy, autoConfiguration] =
    /^(?:from <([^>]+)>)?(?:(?:, )?added by (.+?))?(?:(?:^|, )under ([\w.$]+\.[\w$]+))?$/s.exec(text) ?? [];
  const origin = { ...(tag && { tag }), ...(addedBy && { addedBy }), ...(autoConfiguration && { autoConfiguration }) };
  return Object.keys(origin).length > 0 ? origin : undefined;
}

const percent = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
