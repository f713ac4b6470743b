import { siteRoot } from './load.js';

const flag = '?infrastructure';
const { classList } = document.documentElement;

export const showsInfrastructure = (): boolean => classList.contains('with-infra');

/** The choice travels in the address, since some browsers give each file on disk a storage of its own. */
export function restoreInfrastructure(): void {
  classList.toggle('with-infra', location.search === flag);
}

export function watchInfrastructure(changed: () => void): void {
  const box = document.querySelector<HTMLInputElement>('#infrastructure');
  if (!box) return;
  const show = (on: boolean): void => {
    box.checked = on;
    classList.toggle('with-infra', on);
    history.replaceState(null, '', withChoice(location.href));
    changed();
  };
  box.checked = showsInfrastructure();
  box.addEventListener('change', () => show(box.checked));
  const onPress = ({ target }: Event): void => {
    const link = (target as Element).closest('a[href]');
    const address = link && new URL(link.getAttribute('href') ?? '', location.href).href;
    if (address?.startsWith(siteRoot.href)) link?.setAttribute('href', withChoice(address));
  };
  for (const type of ['click', 'auxclick', 'contextmenu']) document.addEventListener(type, onPress, true);
  document.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('.show-infra');
    if (!button) return;
    // The button hides itself, so the focus goes to the first bean that it showed.
    const first = button.parentElement?.querySelector<HTMLElement>('.infra a');
    show(true);
    (first ?? document.querySelector<HTMLElement>('#search'))?.focus();
  });
}

function withChoice(address: string): string {
  const url = new URL(address);
  url.search = showsInfrastructure() ? flag : '';
  return url.href;
}
