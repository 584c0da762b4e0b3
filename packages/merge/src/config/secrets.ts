import { withoutLogin } from '@seekers/core/internal';
import { sourceOfType } from '../sources.js';
import { type Config, type SourceConfig, skillSchema } from './schema.js';

function publicValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(publicValue);
  return typeof value === 'string' ? withoutLogin(value) : value;
}

/** The config as a manifest may hold it, and the places where it had secrets. */
export function withoutSecrets({ output_dir: _place, ...config }: Config): { config: Config; withheld: string[] } {
  const withheld: string[] = [];
  const sources = config.sources.map((source, index) => {
    const properties = sourceOfType(source.type)?.schema.properties ?? {};
    const kept = Object.entries(source).flatMap(([key, value]) => {
      const shown = properties[key]?.writeOnly ? undefined : publicValue(value);
      if (JSON.stringify(shown) !== JSON.stringify(value) && JSON.stringify(value) !== '{}')
        withheld.push(`sources[${index}].${key}`);
      return shown === undefined ? [] : [[key, shown] as const];
    });
    // Sorted, so that the order in which options were given does not change the manifest.
    return Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1))) as SourceConfig;
  });
  const top = Object.keys(skillSchema.properties).map((key) => [key, config[key as keyof typeof config]]);
  return { config: { ...Object.fromEntries(top), sources }, withheld };
}
