import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type Item, type Preview, SeekersError, type SourceContext } from '@seekers/core';
import { completeContext, sha256 } from '@seekers/core/internal';
import { collectRepository, previewRepository } from './collect.js';
import type { LocalConfig } from './config.js';
import type { Repository } from './repository.js';

/** Git is not run here, as a folder's own `.git/config` can name programs for it to start. */
function open(config: LocalConfig): Repository {
  const path = resolve(config.path);
  if (!existsSync(path) || !statSync(path).isDirectory()) {
    throw new SeekersError('source', `${path} is not a folder.`, {
      hint: 'Check "path". A relative one starts from the working folder.',
    });
  }
  const name = basename(path);
  return { root: realpathSync(path), under: '', name, origin: name, id: sha256(JSON.stringify(config)).slice(0, 8) };
}

export function collectLocal(config: LocalConfig, context?: Partial<SourceContext>): AsyncGenerator<Item> {
  return collectRepository(open(config), config, completeContext(context));
}

export function previewLocal(config: LocalConfig, context?: Partial<SourceContext>): Preview {
  return previewRepository(open(config), config, completeContext(context));
}
