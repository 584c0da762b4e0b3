import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Item, type Preview, SeekersError, type SourceContext } from '@seekers/core';
import { checkout, completeContext, sha256 } from '@seekers/core/internal';
import { collectRepository, previewRepository } from './collect.js';
import type { GithubConfig } from './config.js';
import { apiUrlFor, cloneUrlFor, isOnGithub, loginFor, tokenFor } from './hosting/access.js';
import { parseAddress, verifyRef } from './hosting/address.js';
import type { Hosting } from './hosting/hosting.js';
import { webOf } from './hosting/permalinks.js';
import type { Repository } from './repository.js';

async function open(config: GithubConfig, context: SourceContext): Promise<[Repository, release: () => void]> {
  const address = parseAddress(config.repo);
  const { slug, name, tree } = address;
  verifyRef(config.ref);
  verifyRef(tree);
  const token = tokenFor(config, address);
  const onGithub = isOnGithub(address);
  let hosting: Hosting | undefined;
  if (onGithub)
    hosting = await (await import('./hosting/api.js')).readHosting(
      { apiUrl: apiUrlFor(address), slug, token, config },
      context,
    );

  const url = cloneUrlFor(address, hosting?.about?.cloneUrl);
  // With a ref of the config's own, that in the address is taken to be one name long.
  const ref = config.ref && tree ? [config.ref, ...tree.split('/').slice(1)].join('/') : config.ref || tree;
  context.progress({ task: `Fetching ${name}`, done: 0, total: 1 });
  const { folder, commit, path, release } = await checkout(
    { url, ref, refHasPath: tree !== undefined, login: loginFor(url, token, address) },
    context,
  );
  const root = realpathSync(folder);
  const start = join(root, path);
  if (!existsSync(start) || !statSync(start).isDirectory() || realpathSync(start) !== start) {
    release();
    throw new SeekersError('source', `${slug} has no folder "${path}" at that ref.`, {
      hint: 'Check the part of the address after /tree/.',
    });
  }
  const home = hosting?.about?.home ?? (onGithub && url.startsWith('http') ? url.replace(/\.git$/, '') : undefined);
  const web = webOf(address, onGithub, home, commit);
  const origin = web?.home ?? (url.startsWith('file:') ? name : url);
  return [
    { root, under: path, name, origin, id: sha256(commit + path).slice(0, 8), ref, commit, web, hosting, token },
    release,
  ];
}

export async function* collectHosted(config: GithubConfig, given?: Partial<SourceContext>): AsyncGenerator<Item> {
  const context = completeContext(given);
  const [repository, release] = await open(config, context);
  try {
    const { failure, isStale } = repository.hosting ?? {};
    if (failure) {
      const effect = isStale
        ? 'issues and releases are as they were last cached'
        : 'issues and releases are missing or incomplete';
      context.warn(`The GitHub API failed for ${repository.name}, so its ${effect}: ${failure}`);
      // The reason would hold a time, which a manifest does not.
      if (!isStale)
        yield {
          kind: 'skipped',
          origin: `${repository.origin}/issues`,
          cause: 'failed',
          reason: 'the GitHub API did not give the issues and releases',
        };
    }
    yield* collectRepository(repository, config, context);
  } finally {
    release();
  }
}

export async function previewHosted(config: GithubConfig, given?: Partial<SourceContext>): Promise<Preview> {
  const context = completeContext(given);
  const [repository, release] = await open({ ...config, include_issues: false, include_releases: false }, context);
  try {
    return previewRepository(repository, config, context);
  } finally {
    release();
  }
}
