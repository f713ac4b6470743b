/** A context's name among those of all modules. */
export const qualified = (module: string, context: string): string => (module ? `${module}/${context}` : context);

export const labelled = (module: string, text: string): string => (module ? `${module}: ${text}` : text);

export const inModule = <T extends { message: string }>(module: string, said: T): T => ({
  ...said,
  message: labelled(module, said.message),
});
