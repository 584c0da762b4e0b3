// Usage: node baseline.js <start URL> [mdream]
// A bare crawler: eight requests at a time, links found by a regular expression, nothing written.
// It is JavaScript so that no compiler runs inside the measured time.

const [start = '', converter] = process.argv.slice(2);
const convert = converter ? (await import('@mdream/js')).htmlToMarkdown : undefined;
const GENERATED = /genindex|py-modindex|\/(?:search|contents)\.html/;
const seen = new Set([`${start}index.html`]);
const queue = [...seen];

/**
 * @param {string} url
 * @returns {Promise<void>}
 */
async function visit(url) {
  const html = await (await fetch(url)).text();
  for (const href of new Set(Array.from(html.matchAll(/href="([^"#:]+\.html)/g), ([, path = '']) => path))) {
    const target = new URL(href, url).href;
    if (seen.has(target) || GENERATED.test(target)) continue;
    seen.add(target);
    queue.push(target);
  }
  convert?.(html);
}

/** @type {Set<Promise<unknown>>} */
const active = new Set();
while (queue.length > 0 || active.size > 0) {
  for (const url of queue.splice(0, 8 - active.size)) {
    /** @type {Promise<unknown>} */
    const request = visit(url).then(() => active.delete(request));
    active.add(request);
  }
  await Promise.race(active);
}
if (seen.size < 400) throw new Error(`The baseline found only ${seen.size} pages.`);
