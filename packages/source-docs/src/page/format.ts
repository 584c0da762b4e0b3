import type { Format } from './task.js';

const MARKDOWN_NAME = /\.(?:mdx?|markdown)$|\/llms[\w-]*\.txt$/i;
const TEXT_TYPE = /^$|^\s*(?:text\/(?:html|plain|(?:x-)?markdown|mdx)|application\/(?:xhtml\+xml|octet-stream))\b/i;

export function hasMarkdownName(url: URL): boolean {
  return MARKDOWN_NAME.test(url.pathname);
}

/** Whether a body of this type is worth downloading. Many servers do not know the types of their own pages. */
export function couldBePage(url: URL, contentType: string): boolean {
  return (
    TEXT_TYPE.test(contentType) &&
    !(/octet-stream/i.test(contentType) && /\.(?:zip|tar|mov|wasm|inv|bin)$/i.test(url.pathname))
  );
}

export function looksLikeHtml(text: string): boolean {
  return /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|body)\b/i.test(text.slice(0, 2000));
}

export function formatOf(url: URL, contentType: string, text: string): Format {
  if (looksLikeHtml(text)) return 'html';
  if (text.includes('\0')) return 'other';
  if (hasMarkdownName(url) || /markdown/i.test(contentType)) return 'markdown';
  if (/html/i.test(contentType) || /\.x?html?$/i.test(url.pathname)) return 'html';
  return /text\/plain/i.test(contentType) && /^(?:---\n|# )/.test(text) && !/\.\w+$/.test(url.pathname)
    ? 'markdown'
    : 'other';
}
