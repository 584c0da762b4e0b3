import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sourceOfType } from '../sources.js';
import { type Config, isRecord, type SourceConfig } from './schema.js';

const IS_PATH = { path: /^(?!https?:\/\/)/i, url: /^file:/, name: /^(?:[./\\]|[a-z]:)/i };

/** `convert` sees each value that is a path of this machine, and whether it is written as a `file:` URL. */
function mapPaths(config: Config, convert: (path: string, isUrl: boolean) => string): Config {
  const mapSource = (source: SourceConfig): SourceConfig => {
    const properties = (isRecord(source) && sourceOfType(source.type)?.schema.properties) || {};
    const converted = Object.entries(properties).flatMap(([key, { 'x-path': form }]) => {
      const value = source[key];
      const isUrl = typeof value === 'string' && value.startsWith('file:');
      if (typeof value !== 'string' || !form || !IS_PATH[form].test(value)) return [];
      const path = !isUrl ? value : value.startsWith('file://') ? fileURLToPath(value) : value.slice('file:'.length);
      const result = convert(path, form === 'url');
      return [[key, form === 'name' && !IS_PATH.name.test(result) ? `./${result}` : result]];
    });
    return converted.length > 0 ? { ...source, ...Object.fromEntries(converted) } : source;
  };
  return Array.isArray(config.sources) ? { ...config, sources: config.sources.map(mapSource) } : config;
}

/** A relative path starts from the first of `bases` under which it exists. */
export function withAbsolutePaths(config: Config, bases: readonly [string, ...string[]]): Config {
  return mapPaths(config, (path, isUrl) => {
    const absolute = bases.map((base) => resolve(base, path)).find(existsSync) ?? resolve(bases[0], path);
    return isUrl ? pathToFileURL(absolute).href : absolute;
  });
}

/** A manifest's paths start from its skill, so that the two can move together. */
export function withRelativePaths(config: Config, skill: string): Config {
  return mapPaths(
    config,
    (path, isUrl) => (isUrl ? 'file:' : '') + (relative(skill, path).replaceAll(sep, '/') || '.'),
  );
}
