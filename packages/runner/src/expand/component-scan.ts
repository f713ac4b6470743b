/** Whether an element or a component is a `<context:component-scan>`. */
export function isComponentScan({ namespace, name }: { namespace: string; name: string }): boolean {
  return name === 'component-scan' && namespace.endsWith('springframework.org/schema/context');
}
