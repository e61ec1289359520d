// Writes the JSON Schema of the problem file from the reader's own schema: `node scripts/write-schema.js`.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { runnerImport } from 'vite';
import { inProject } from './project.js';

const filepath = inProject('public/ur-dcop.schema.json');
const { module } = await runnerImport(inProject('src/formats/json/json-schema.ts'));
const options = { ...(await resolveConfig(filepath)), filepath };
writeFileSync(filepath, await format(JSON.stringify(module.jsonSchema()), options));
