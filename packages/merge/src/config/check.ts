import { type JsonSchema, SeekersError } from '@seekers/core';
import { shorten } from '@seekers/core/internal';
import { toSkillName } from '@seekers/skill';
import type { Ajv, ErrorObject } from 'ajv';
import { SOURCES, sourceOfType } from '../sources.js';
import { type Config, isRecord, keyPath, type SourceConfig, schemaOf, skillSchema } from './schema.js';
import { type Located, translate } from './translate.js';

export interface CheckedConfig {
  /** Absent if there are errors. */
  readonly config: Config | undefined;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};
const EXAMPLE = '"sources": [{"type": "documentation", "base_url": "https://docs.example.com/"}]';

let ajv: Promise<Ajv> | undefined;

function complaint({ keyword, params, message }: ErrorObject): string {
  if (keyword === 'enum')
    return `must be one of ${(params.allowedValues as unknown[]).map((value) => JSON.stringify(value)).join(', ')}`;
  if (keyword === 'required') return 'is missing';
  if (keyword === 'type') return `must be ${TYPE_NAMES[String(params.type)]}`;
  if (keyword === 'pattern') return 'is not in the right form';
  return keyword === 'not' ? 'cannot have this value' : (message ?? 'is not valid');
}

/** Names the key, says what is wrong with it, and shows a valid value. */
function explain(error: ErrorObject, root: JsonSchema, at: string): string {
  const steps = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (error.keyword === 'required') steps.push(String(error.params.missingProperty));
  let [path, schema, example] = [at, root as JsonSchema | undefined, ''];
  for (const step of steps) {
    path = schema?.type === 'array' ? `${path}[${step}]` : keyPath(path, step);
    schema = schema?.properties?.[step] ?? schema?.items ?? (schema?.additionalProperties || undefined);
    const sample = schema?.examples?.[0] ?? (schema?.properties && exampleOf(schema));
    if (sample !== undefined) example = ` For example: "${step}": ${shorten(JSON.stringify(sample), 160)}`;
  }
  return `"${path}" ${complaint(error)}.${example}`;
}

function exampleOf({ properties = {} }: JsonSchema): unknown {
  return Object.fromEntries(Object.entries(properties).map(([key, { examples }]) => [key, examples?.[0]]));
}

async function faultsBySchema(value: unknown, schema: JsonSchema, at: string): Promise<string[]> {
  // Our schemas are checked by the compiler and the tests, which spares ajv most of its start-up.
  ajv ??= import('ajv').then(
    ({ Ajv }) =>
      new Ajv({
        allErrors: true,
        strict: false,
        strictNumbers: true,
        meta: false,
        validateSchema: false,
        code: { optimize: false },
      }),
  );
  const validate = (await ajv).compile(schema);
  return validate(value) ? [] : (validate.errors ?? []).map((error) => explain(error, schema, at));
}

async function sourceFaults({ value, at }: Located): Promise<string[]> {
  if (!isRecord(value)) return [`"${at}" must be an object. For example: ${EXAMPLE}`];
  const source = sourceOfType(value.type);
  if (!source) {
    const problem = typeof value.type === 'string' ? `is "${value.type}", which Seekers cannot read` : 'is missing';
    return [`"${keyPath(at, 'type')}" ${problem}. Use one of: ${SOURCES.map(({ type }) => `"${type}"`).join(', ')}`];
  }
  const faults = await faultsBySchema(value, schemaOf(source), at);
  if (faults.length > 0) return faults;
  try {
    await source.verify?.(value);
    return [];
  } catch (error) {
    if (!(error instanceof SeekersError)) throw error;
    return [[at && `In ${at}:`, error.message, error.hint].filter(Boolean).join(' ')];
  }
}

/** Translates and checks a config in any accepted form, without fetching anything. */
export async function checkConfig(raw: unknown): Promise<CheckedConfig> {
  if (!isRecord(raw))
    return { config: undefined, errors: [`A config must be an object. For example: {${EXAMPLE}}`], warnings: [] };
  const warnings: string[] = [];
  const { top, sources } = translate(raw, (message) => warnings.push(message));
  const errors = await faultsBySchema(top, skillSchema, '');
  if (typeof top.name === 'string' && toSkillName(top.name) === '')
    errors.push('"name" needs a Latin letter or a digit. For example: "name": "my-library"');
  if (sources.length === 0)
    errors.push(
      `"sources" must list at least one source, unless "base_url", "repo", "path" or "pdf_path" is given. For example: ${EXAMPLE}`,
    );
  for (const source of sources) errors.push(...(await sourceFaults(source)));
  const config =
    errors.length === 0 ? { ...top, sources: sources.map(({ value }) => value as SourceConfig) } : undefined;
  return { config, errors, warnings };
}
