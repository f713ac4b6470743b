import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { tsImport } from 'tsx/esm/api';
import { root } from '../root.js';

/** Writes the config's JSON schema, from the definition that also validates it. */
export async function build() {
  const { configSchema } = await tsImport('../../packages/runner/src/config/schema.ts', import.meta.url);
  const schema = { title: 'spring-dump config', ...toJsonSchema(configSchema) };
  fs.writeFileSync(path.join(root, 'dist/schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
}
