import { SeekersError } from '@seekers/core';
import { percentDecoded, withoutLogin } from '@seekers/core/internal';
import type { InputKey } from '../config.js';

const YOUTUBE = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
const CHANNEL =
  /^\/(?:(@[^/]+)|(?:channel|c|user)\/([^/]+))(?:\/(videos|streams|shorts|featured|playlists|about))?\/?$/;

/** What an address stands for, in the form in which it is asked for. */
export interface Address {
  readonly key: 'url' | 'playlist' | 'channel';
  readonly url: string;
  readonly name: string;
  /** Set for a single video on YouTube. */
  readonly youtubeId?: string;
}

export function watchUrl(id: string): string {
  return `https://www.youtube.com/watch?v=${id}`;
}

function onYoutube({ hostname, pathname, searchParams }: URL): Address | undefined {
  const inPath = hostname === 'youtu.be' ? /^\/([^/]+)/ : /^\/(?:shorts|embed|live|v)\/([^/]+)/;
  const id = inPath.exec(pathname)?.[1] ?? searchParams.get('v') ?? '';
  if (/^[\w-]{11}$/.test(id) && id !== 'videoseries')
    return { key: 'url', url: watchUrl(id), name: `youtube-${id}`, youtubeId: id };
  const list = /^[\w-]+$/.exec(searchParams.get('list') ?? '')?.[0];
  if (list)
    return {
      key: 'playlist',
      url: `https://www.youtube.com/playlist?list=${list}`,
      name: `playlist-${list.slice(0, 12)}`,
    };
  const [path, handle, name, tab = ''] = CHANNEL.exec(pathname) ?? [];
  if (!path) return undefined;
  // Without a tab, yt-dlp lists the channel's tabs rather than its videos.
  const home = path.replace(/\/$/, '').slice(0, tab ? -tab.length - 1 : undefined);
  const url = `https://www.youtube.com${home}/${/^(?:streams|shorts)$/.test(tab) ? tab : 'videos'}`;
  return { key: 'channel', url, name: percentDecoded(handle ?? name ?? '') };
}

function onVimeo(url: URL): Address | undefined {
  const list = /^\/(?:showcase|album|channels|groups)\/([^/]+)\/?$/.exec(url.pathname)?.[1];
  const id = /^(?:.*\/videos?|\/channels\/[^/]+|\/ondemand\/[^/]+)?\/(\d+)(?:\/[\da-f]+)?\/?$/.exec(url.pathname)?.[1];
  const address = url.origin + url.pathname + (url.searchParams.has('h') ? `?h=${url.searchParams.get('h')}` : '');
  if (list) return { key: 'playlist', url: address, name: `vimeo-${list}` };
  return id ? { key: 'url', url: address, name: `vimeo-${id}` } : undefined;
}

/** Nothing if it is not known to be of a video, a playlist or a channel. */
export function parseAddress(input: string): Address | undefined {
  const url = URL.parse(/^https?:\/\//i.test(input) ? input : `https://${input}`);
  if (!url) return undefined;
  if (url.hostname === 'youtu.be' || YOUTUBE.test(url.hostname)) return onYoutube(url);
  return /^(?:www\.|player\.)?vimeo\.com$/.test(url.hostname) ? onVimeo(url) : undefined;
}

/** What an address really is wins over the key that it was given under, except that a video's address may name its list. */
export function addressOf(key: InputKey, value: string): Pick<Address, 'key' | 'url'> {
  const list =
    key === 'playlist' ? (/^[\w-]{12,}$/.exec(value) ?? /(?<=youtu.*[?&]list=)[\w-]+/.exec(value))?.[0] : undefined;
  const channel =
    key === 'channel' &&
    /^(?:@[^/\s]+|UC[\w-]{22})$/.test(value) &&
    `youtube.com/${value.startsWith('@') ? '' : 'channel/'}${value}`;
  const address = parseAddress(list ? `youtube.com/playlist?list=${list}` : channel || value);
  if (address) return address;
  if (/^https?:\/\//i.test(value) && URL.canParse(value))
    return { key: key === 'playlist' || key === 'channel' ? key : 'url', url: value };
  throw new SeekersError(
    'config',
    `"${withoutLogin(value)}" is not the address of a ${key === 'url' ? 'video' : key}.`,
    {
      hint: 'Copy it from the browser, with its https://.',
    },
  );
}

/** The address of a moment. Other players than YouTube's take a media fragment. */
export function momentUrl(url: string, seconds: number): string {
  const id = parseAddress(url)?.youtubeId;
  return id ? `${watchUrl(id)}&t=${Math.floor(seconds)}s` : `${url.replace(/#.*/, '')}#t=${Math.floor(seconds)}`;
}
