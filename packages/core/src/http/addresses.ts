import { BlockList, isIP } from 'node:net';
import { HttpError } from './error.js';

type Lookup = (hostname: string) => Promise<readonly string[]>;

function blockList(subnets: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const subnet of subnets) {
    const [network = '', bits] = subnet.split('/');
    const isV4 = isIP(network) === 4;
    list.addSubnet(network, Number(bits), isV4 ? 'ipv4' : 'ipv6');
    // NAT64 gateways reach IPv4 networks through this prefix. BlockList itself knows ::ffff:0:0/96.
    if (isV4) list.addSubnet(`64:ff9b::${network}`, 96 + Number(bits), 'ipv6');
  }
  return (address) => list.check(address, isIP(address) === 4 ? 'ipv4' : 'ipv6');
}

const LINK_LOCAL = ['169.254.0.0/16', 'fe80::/10'];
const PRIVATE_V4 = ['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16'];
const SPECIAL = ['192.0.0.0/24', '198.18.0.0/15', '224.0.0.0/3', '::/96', 'fc00::/7', 'fec0::/10', 'ff00::/8'];

function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/**
 * Keeps a public site from steering requests into the user's own network. A host is resolved once,
 * and connections use that same answer, so a name cannot change its address after the check.
 */
export class AddressGuard {
  readonly #isLinkLocal = blockList(LINK_LOCAL);
  readonly #isPrivate = blockList([...LINK_LOCAL, ...PRIVATE_V4, ...SPECIAL]);
  readonly #answers = new Map<string, Promise<readonly string[]>>();
  readonly #named: readonly URL[];
  readonly #lookup: Lookup;

  /** `named` are the URLs that the user gave, which may be anywhere. */
  constructor(named: readonly URL[], lookup: Lookup) {
    this.#named = named;
    this.#lookup = lookup;
  }

  resolve(hostname: string): Promise<readonly string[]> {
    let answer = this.#answers.get(hostname);
    if (!answer) {
      answer = isIP(hostname) ? Promise.resolve([hostname]) : this.#lookup(hostname);
      this.#answers.set(hostname, answer);
    }
    return answer;
  }

  async check(url: URL): Promise<void> {
    if (this.#named.some((named) => named.origin === url.origin)) return;
    const addresses = await this.#addresses(url);
    const inside = addresses.find(this.#isPrivate);
    if (inside === undefined) return;
    // Link-local addresses hold cloud metadata services, so not even a private site may lead there.
    if (!addresses.some(this.#isLinkLocal) && (await this.#startsInside())) return;
    throw new HttpError('refused', `leads to the private address ${inside}`);
  }

  async #startsInside(): Promise<boolean> {
    const all = await Promise.all(this.#named.map((url) => this.#addresses(url)));
    return all.every((addresses) => addresses.length > 0 && addresses.every(this.#isPrivate));
  }

  /** A name that does not resolve here is left to the proxy; a direct connection meets the same failure. */
  #addresses(url: URL): Promise<readonly string[]> {
    return this.resolve(hostOf(url)).catch(() => []);
  }
}
