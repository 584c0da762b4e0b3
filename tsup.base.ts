import type { Options } from 'tsup';

/** `typed` entries are what a package exports; `untyped` ones are programs and workers. */
export function packageBuild(typed: string[], untyped: string[] = []): Options {
  return {
    entry: [...typed, ...untyped],
    dts: typed.length > 0 && { entry: typed },
    format: 'esm',
    target: 'node20',
    removeNodeProtocol: false,
    clean: true,
  };
}
