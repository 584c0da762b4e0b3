import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { decodeText, messageOf, percentDecoded } from '@seekers/core/internal';
import { MAX_DESCRIPTION, MAX_NAME, MAX_REFERENCE_BYTES, MAX_SKILL_MD_BYTES, MAX_SKILL_MD_LINES } from './limits.js';
import { findManifest, MANIFEST } from './manifest.js';
import { isActive } from './map/inert.js';
import { toSkillName } from './names.js';
import { lineCount } from './references/layout.js';
import { parseDocument } from './references/parse.js';
import { slugNumberer } from './references/slugs.js';

export interface Problem {
  readonly severity: 'error' | 'warning';
  /** Starts with the file or key that it is about. */
  readonly message: string;
}

const KEYS = ['name', 'description', 'license', 'compatibility', 'metadata', 'allowed-tools'];
const EXTERNAL = /^(?:[a-z][\w+.-]*:|\/\/)/i;

const error = (message: string): Problem => ({ severity: 'error', message });
const warning = (message: string): Problem => ({ severity: 'warning', message });

function isRecord(value: unknown): value is Record<string, unknown> {
  return value instanceof Object && !Array.isArray(value);
}

function* frontmatterFaults(fields: Record<string, unknown>, folderName: string): Generator<string> {
  const { name, description, metadata = {}, compatibility = '' } = fields;
  for (const key of Object.keys(fields))
    if (!KEYS.includes(key)) yield `"${key}" is not allowed in the frontmatter; use only ${KEYS.join(', ')}`;
  if (typeof name !== 'string' || name === '' || name !== toSkillName(name)) {
    yield `"name" must be 1 to ${MAX_NAME} of a-z, 0-9 and single hyphens, such as "${toSkillName(folderName) || 'my-skill'}"`;
  } else if (name !== folderName) yield `"name" is "${name}", but must equal the folder's name, "${folderName}"`;
  if (typeof description !== 'string' || description.trim() === '') yield '"description" is missing';
  else if (description.length > MAX_DESCRIPTION)
    yield `"description" has ${description.length} characters; the most is ${MAX_DESCRIPTION}`;
  else if (/[<>]/.test(description)) yield '"description" must not contain < or >';
  if (!isRecord(metadata) || Object.values(metadata).some((value) => typeof value !== 'string'))
    yield '"metadata" must hold only strings, such as version: "1.0"';
  if (typeof compatibility !== 'string' || compatibility.length > 500)
    yield '"compatibility" must be text of at most 500 characters';
}

async function checkSkillMd(folder: string): Promise<Problem[]> {
  const text = (await decodeText(readFileSync(join(folder, 'SKILL.md')))).replaceAll('\r\n', '\n');
  const [, yaml] = /^---\n([\s\S]*?)\n---(?:\n|$)/.exec(text) ?? [];
  if (yaml === undefined) return [error('SKILL.md: it must start with frontmatter between two lines of ---')];
  const document = (await import('yaml')).parseDocument(yaml);
  const [fault] = document.errors;
  if (fault) return [error(`SKILL.md: the frontmatter is not YAML: ${fault.message.split('\n')[0]}`)];
  const fields: unknown = document.toJS();
  const isLong = lineCount(text) > MAX_SKILL_MD_LINES || Buffer.byteLength(text) > MAX_SKILL_MD_BYTES;
  return [
    ...[...frontmatterFaults(isRecord(fields) ? fields : {}, basename(resolve(folder)))].map((message) =>
      error(`SKILL.md: ${message}`),
    ),
    ...(isLong ? [warning(`SKILL.md: it should stay under ${MAX_SKILL_MD_LINES} lines and 5,000 tokens`)] : []),
    ...(isActive(text) ? [warning('SKILL.md: it holds a form that Claude Code runs as a command or substitutes')] : []),
  ];
}

function markdownFiles(folder: string, under = ''): string[] {
  return readdirSync(join(folder, under), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(under, entry.name);
    if (entry.isDirectory())
      return entry.name.startsWith('.') || entry.name === 'node_modules' ? [] : markdownFiles(folder, path);
    return entry.isFile() && entry.name.endsWith('.md') ? [path] : [];
  });
}

function* checkReferences(folder: string): Generator<Problem> {
  const anchors = new Map<string, Set<string>>();
  const links = new Map<string, Set<string>>();
  for (const file of markdownFiles(folder)) {
    const bytes = readFileSync(join(folder, file));
    const { sections, marks } = parseDocument(bytes.toString());
    const numbered = slugNumberer();
    const values = (kind: string): string[] => marks.filter((mark) => mark.kind === kind).map(({ value }) => value);
    // Copies, because slices would keep every file in memory.
    anchors.set(
      file,
      structuredClone(
        new Set([...sections.map(({ slug }) => numbered(slug)), ...values('anchor').map(percentDecoded)]),
      ),
    );
    links.set(file, structuredClone(new Set(values('link').filter((url) => !EXTERNAL.test(url)))));
    if (bytes.length > MAX_REFERENCE_BYTES)
      yield warning(`${file}: it is larger than ${MAX_REFERENCE_BYTES / 1000} KB`);
    if (file !== 'SKILL.md' && posix.basename(file) === 'SKILL.md')
      yield error(`${file}: a skill can hold only one SKILL.md`);
  }
  for (const [file, urls] of links) {
    for (const url of urls) {
      const [path = '', ...rest] = url.split('#');
      const fragment = percentDecoded(rest.join('#'));
      const target = path ? posix.join(posix.dirname(file), percentDecoded(path)) : file;
      const known = anchors.get(target);
      if (!known && !existsSync(join(folder, target))) yield error(`${file}: the link to ${url} leads to no file`);
      else if (known && fragment && !known.has(fragment)) yield error(`${file}: the link to ${url} leads to no anchor`);
    }
  }
}

async function checkManifest(folder: string): Promise<Problem[]> {
  try {
    const manifest = await findManifest(folder);
    const missing = [...(manifest?.documents ?? []), ...(manifest?.files ?? [])].filter(
      ({ path }) => !existsSync(join(folder, path)),
    );
    return missing.map(({ path }) =>
      error(`${MANIFEST}: ${path} is listed but missing; \`seekers update\` restores it`),
    );
  } catch (failure) {
    return [error(messageOf(failure))];
  }
}

/** Checks any skill folder against the Agent Skills format, and that its links and anchors resolve. */
export async function validateSkill(folder: string): Promise<Problem[]> {
  if (!existsSync(join(folder, 'SKILL.md'))) return [error('SKILL.md: there is none in this folder')];
  return [...(await checkSkillMd(folder)), ...(await checkManifest(folder)), ...checkReferences(folder)];
}
