/** Resolves the references on one page. Long pages repeat a few targets, so each is resolved once. */
export class Links {
  /** The page's own address. */
  readonly own: string;
  readonly #base: string;
  readonly #resolved = new Map<string, string | undefined>();

  constructor(own: string, base?: string) {
    this.own = own;
    this.#base = base && URL.canParse(base, own) ? new URL(base, own).href : own;
  }

  /** The address that a reference leads to, without its fragment. Scripts and inline data have none. */
  target(reference: string): string | undefined {
    const hash = reference.indexOf('#');
    const path = hash === -1 ? reference : reference.slice(0, hash);
    if (!this.#resolved.has(path)) this.#resolved.set(path, this.#parse(path));
    return this.#resolved.get(path);
  }

  /** The absolute form of a reference, or a bare fragment for a place on this page. */
  readonly absolute = (reference: string): string | undefined => {
    const target = this.target(reference);
    const hash = reference.indexOf('#');
    const fragment = hash === -1 || hash === reference.length - 1 ? '' : reference.slice(hash).trim();
    if (target === this.own) return fragment || undefined;
    return target && target + fragment;
  };

  #parse(path: string): string | undefined {
    const url = URL.parse(path, this.#base);
    if (!url) return undefined;
    if (url.username || url.password) url.username = url.password = '';
    return /^(?:javascript|vbscript|data|blob|about):/.test(url.protocol) ? undefined : url.href;
  }
}
