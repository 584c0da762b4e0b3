#!/usr/bin/env node
import { run } from './program.js';

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  // The first signal lets the build tidy up. `npm start` passes a Ctrl-C on, so a second may come at once.
  process.on(signal, () => {
    interruption.abort();
    setTimeout(() => process.exit(130), 3000).unref();
  });
}
// A reader such as `head` may leave early.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await run(process.argv.slice(2), interruption.signal);
