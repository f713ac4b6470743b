import fs from 'node:fs';
import path from 'node:path';
import { BeanIndex, type Model } from '@spring-dump/core/model';
import { type Diagnostic, hideInText, isSecretName, type Location, type TextPart } from '@spring-dump/core/util';
import { Sources } from '../expand/sources.js';
import type { Project } from '../project/project.js';
import { visitSecrets } from '../secrets/find.js';
import { type Masks, maskCover } from '../secrets/masks.js';
import { definitionsOf, type NamedText } from '../secrets/named-text.js';
import { secretParameters } from '../secrets/parameters.js';

type Text = NamedText & { secrets: TextPart[] };

/** A warning for each literal value that looks like a secret. The warning does not repeat the value. */
export function secretWarnings(model: Model, project?: Project): Diagnostic[] {
  const parameter = secretParameters([model], project?.classpath);
  const index = new BeanIndex(model);
  const warnings = new Map<string, Diagnostic>();
  for (const bean of definitionsOf(model).filter(({ current }) => current)) {
    const texts: Text[] = [];
    visitSecrets(bean, parameter, (found, secrets) => texts.push({ ...found, secrets }));
    for (const found of texts) {
      for (const secret of found.secrets) {
        const name = [...found.names, ...secret.names].map(hideInText).join('.');
        const subject = `${name ? `"${name}"` : 'a text'} of ${bean.name} looks like a secret`;
        if (warnings.has(subject)) continue;
        const mask = narrowestMask(bean.name, found, secret, texts, index);
        const orMask = mask ? `, or add ${JSON.stringify(mask)} to "mask" in the config` : '';
        const filtered = project && isFiltered(found.text.slice(secret.start, secret.end), bean.location, project);
        const [cause, remedy] = filtered
          ? ['resource filtering put it in the snapshot', 'Keep the file out of filtering, so that Spring fills it in']
          : [
              'the snapshot holds it as written',
              `Use a \${…} placeholder${hasDefault(found, secret) ? ' with no default' : ''}`,
            ];
        warnings.set(subject, {
          id: 'literal-secret',
          severity: 'warning',
          message: `${subject}, and ${cause}`,
          location: bean.location,
          remedy: `${remedy}${orMask}.`,
        });
      }
    }
  }
  return [...warnings.values()];
}

const hasDefault = ({ text }: Text, { start }: TextPart): boolean => /\$\{[^{}]*:$/.test(text.slice(0, start));

/** A mask that covers the secret and nothing but secrets, since a change in what it covers goes unseen. */
function narrowestMask(
  bean: string,
  found: Text,
  secret: TextPart,
  texts: Text[],
  index: BeanIndex,
): Masks[number] | undefined {
  const names = [...found.names, ...secret.names].filter((name) => hideInText(name) === name).reverse();
  const holder = found.holders.length > 1 ? found.holders.at(-1)?.class : undefined;
  const candidates = [...names.filter(isSecretName), ...names].flatMap((name) => {
    const mask = { bean: literally(bean), property: literally(name) };
    return holder ? [mask, { ...mask, class: holder }] : [mask];
  });
  return candidates.find((mask) => {
    const cover = maskCover([mask], index);
    const isSecret = ({ text, secrets }: Text, { start, end }: TextPart): boolean =>
      secrets.some((one) => text.slice(one.start, one.end) === text.slice(start, end).trim());
    return (
      cover(bean, found).some(({ start, end }) => start <= secret.start && secret.end <= end) &&
      texts.every((text) => cover(bean, text).every((part) => isSecret(text, part)))
    );
  });
}

/** A glob that matches this name alone. */
const literally = (name: string): string => name.replace(/^!|[*?{]/g, '\\$&');

/** Whether the build's copy of a source file has the secret, and the source file has not. */
function isFiltered(secret: string, location: Location | undefined, project: Project): boolean {
  if (!location || !fs.existsSync(location.file)) return false;
  const steps = location.file.split(path.sep);
  const sources = new Sources(project);
  const copy = steps
    .flatMap((_, at) => project.classpath?.find(steps.slice(at).join('/'))?.file ?? [])
    .find((file) => {
      const moved = sources.relocate({ id: '', severity: 'warning', message: '', location: { file } });
      return moved.location?.file === location.file;
    });
  const times = (file: string): number => fs.readFileSync(file, 'utf8').split(secret).length;
  return copy !== undefined && times(copy) > times(location.file);
}
