import { showsInfrastructure } from './infrastructure.js';
import { type Entry, loadScript, siteRoot } from './load.js';

const mostShown = 50;

interface Hit {
  entry: Entry;
  rank: number;
  /** The alias or value that matched, where the name and class did not. */
  found?: string;
}

/** Wires the search box, and returns a function that repeats the search. */
export function startSearch(): () => void {
  const input = document.querySelector('#search') as HTMLInputElement;
  const results = document.querySelector('#results') as HTMLElement;
  const search = async (): Promise<void> => {
    await loadScript('search.js');
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    results.hidden = words.length === 0;
    results.replaceChildren(...(results.hidden ? [] : listOf(hitsFor(words), words)));
  };
  input.addEventListener('input', search);
  input.addEventListener('focus', search);
  document.addEventListener('pointerdown', ({ target }) => {
    if (!(target as Element).closest('header')) results.hidden = true;
  });
  document.querySelector('main')?.addEventListener('focusin', () => {
    results.hidden = true;
  });
  document.addEventListener('keydown', async (event) => {
    const { key, target } = event;
    if (key === '/' && target !== input && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      input.focus();
      input.select();
    }
    if (!(target as Element).closest('.search')) return;
    if (key === 'Escape') {
      input.value = '';
      input.focus();
      results.hidden = true;
    } else if (key === 'Enter' && target === input) {
      await search();
      results.querySelector('a')?.click();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      const stops = [input, ...results.querySelectorAll<HTMLElement>('a, button')];
      stops[stops.indexOf(target as HTMLElement) + (key === 'ArrowDown' ? 1 : -1)]?.focus();
    }
  });
  return () => {
    if (!results.hidden) search();
  };
}

/** Every word must be found. A match in the name comes before one in the class, and that before one in a value. */
function hitsFor(words: string[]): Hit[] {
  const hits = window.springDumpSearch.flatMap((entry): Hit[] => {
    const name = entry.name.toLowerCase();
    const hit: Hit = { entry, rank: 0 };
    for (const word of words) {
      const has = (text = ''): boolean => text.toLowerCase().includes(word);
      if (has(name)) hit.rank += name === word ? 0 : name.startsWith(word) || name.includes(`.${word}`) ? 1 : 2;
      else if (has(entry.class) && !entry.aliases?.some(has)) hit.rank += 4;
      else {
        const alias = entry.aliases?.find(has);
        hit.found = alias ?? entry.values?.find(has);
        if (hit.found === undefined) return [];
        hit.rank += alias ? 3 : 5;
      }
    }
    return [hit];
  });
  return hits.sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length);
}

function listOf(all: Hit[], words: string[]): HTMLElement[] {
  const hits = all.filter(({ entry }) => !entry.infrastructure || showsInfrastructure());
  const hidden = all.length - hits.length;
  const count =
    hits.length > mostShown
      ? `The first ${mostShown} of ${hits.length} matches`
      : `${hits.length || 'No'} match${hits.length > 1 ? 'es' : ''}`;
  const status = element('p', 'remark', count);
  status.setAttribute('role', 'status');
  const links = hits.slice(0, mostShown).map(({ entry, found }) => {
    const lines = [
      element(
        'span',
        'name',
        ...marked(entry.name, words),
        ...(entry.status ? [' ', element('span', `badge ${entry.status}`, entry.status)] : []),
      ),
      element('span', 'remark', entry.place ?? ''),
      ...(entry.class && !entry.name.startsWith(entry.class)
        ? [element('code', 'class', ...marked(entry.class, words))]
        : []),
      ...(found ? [element('code', 'text', ...marked(excerpt(found, words), words))] : []),
    ];
    return Object.assign(element('a', '', ...lines), { href: new URL(entry.page, siteRoot).href });
  });
  return [
    status,
    ...links,
    ...(hidden ? [element('button', 'show-infra', `Show ${hidden} more in infrastructure`)] : []),
  ];
}

function excerpt(text: string, words: string[]): string {
  const start = Math.max(0, ...words.map((word) => text.toLowerCase().indexOf(word) - 40));
  return (start > 0 ? '…' : '') + text.slice(start, start + 120) + (text.length > start + 120 ? '…' : '');
}

function marked(text: string, words: string[]): (string | HTMLElement)[] {
  const pattern = new RegExp(`(${words.map((word) => word.replace(/[^\w]/g, '\\$&')).join('|')})`, 'i');
  return text.split(pattern).map((part, at) => (at % 2 ? element('mark', '', part) : part));
}

function element(name: string, className: string, ...children: (string | HTMLElement)[]): HTMLElement {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}
