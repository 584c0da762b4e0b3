import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { codeOf, decodeText, encodingOf, sha256 } from '@seekers/core/internal';
import { type Facts, factsOf, toDetails } from '../details.js';
import { asFault, Fault } from '../faults.js';
import { stemOf } from '../inputs/detect.js';
import { headOf, statOf } from '../inputs/files.js';
import { jsonOf, lineOf } from '../json.js';
import type { Candidate, Job, Recording, Tier } from '../recording.js';
import { endsEarly, ffmpeg } from '../tools/ffmpeg.js';
import { languageCode, type Offer, ranked } from '../transcript/languages.js';
import { readSubtitles } from '../transcript/subtitles.js';
import { type Probe, probe } from './probe.js';
import type { Sidecars } from './sidecars.js';

const MAX_SIDECAR_MB = 64;
const COPIED_AS: Readonly<Record<string, string>> = { subrip: 'srt', webvtt: 'webvtt', ass: 'ass' };

function unreadable(name: string, error: unknown): Fault {
  return codeOf(error) === 'ENOENT'
    ? new Fault('missing', `${name} does not exist`)
    : new Fault('failed', `${name} cannot be read (${codeOf(error)})`);
}

async function readSidecar(path: string, language: string | undefined, { settings, context }: Job): Promise<string> {
  const stats = statOf(path);
  if (!stats?.isFile() || stats.size > MAX_SIDECAR_MB * 2 ** 20)
    throw new Fault('corrupt', `${basename(path)} is no file of up to ${MAX_SIDECAR_MB} MB`);
  try {
    const [bytes, hints] = [readFileSync(path), { language: languageCode(language ?? settings.languages[0] ?? '') }];
    const encoding = await encodingOf(bytes, hints);
    if (!language && !encoding.startsWith('utf-'))
      context.warn(
        `${basename(path)} is not Unicode, and was read as ${encoding}. If that is wrong, give its language with --languages.`,
      );
    return await decodeText(bytes, hints);
  } catch (error) {
    throw unreadable(basename(path), error);
  }
}

async function sidecarFacts(path: string | undefined, job: Job): Promise<Facts> {
  const { context } = job;
  const text = path ? await readSidecar(path, undefined, job).catch(asFault) : '{}';
  const info = typeof text === 'string' ? jsonOf(text) : undefined;
  if (!info)
    context.warn(
      `${text instanceof Fault ? text.message : `${basename(path ?? '')} is not valid JSON`}, so its title and chapters are not used.`,
    );
  const facts = factsOf(info ?? {});
  if (info?.upload_date && !facts.upload_date)
    context.warn(`The upload_date in ${basename(path ?? '')} is not used. Write it as 2024-01-31.`);
  return facts;
}

/** The same wherever the file is moved to, and different for two of one name, even if only their subtitles differ. */
function idOf(path: string, origin: string, { subtitles }: Sidecars): string {
  if (statOf(path)?.isFile() === false) throw new Fault('corrupt', 'it is not a file');
  try {
    const stem =
      stemOf(path)
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-')
        .slice(0, 40)
        .replace(/-$/, '') ?? 'video';
    const files = [path, ...subtitles.map((each) => each.path).filter((each) => statOf(each)?.isFile())];
    return `${stem}-${sha256([origin, ...files.flatMap((file) => [statOf(file)?.size, sha256(headOf(file, 65_536))])].join()).slice(0, 8)}`;
  } catch (error) {
    throw unreadable('it', error);
  }
}

function tiersOf(path: string, sidecars: Sidecars, probed: Probe | undefined, job: Job): Tier[] {
  const { settings, context } = job;
  const offerOf = (language: string | undefined): Offer => ({
    language: language && languageCode(language),
    kind: 'manual',
  });
  const files = sidecars.subtitles.map(({ path: file, language, isForced }) => ({
    ...offerOf(language),
    isForced,
    async read() {
      const text = await readSidecar(file, language, job);
      const transcript = readSubtitles(text, 'sidecar', offerOf(language));
      if (transcript || /^\s*(?:WEBVTT.*(?:\s+\w+: .*)*)?\s*$/.test(text)) return transcript;
      throw new Fault('corrupt', `${basename(file)} has no subtitles in the form of SRT, WebVTT or ASS`);
    },
  }));
  const streams = (probed?.subtitles ?? []).map(({ index, codec, language, isForced }) => ({
    ...offerOf(language),
    isForced,
    async read() {
      // Converting them would take `List<String>` for markup.
      const format = COPIED_AS[codec] ? ['-c:s', 'copy', '-f', COPIED_AS[codec]] : ['-f', 'srt'];
      const { output, log } = await ffmpeg(path, ['-map', `0:${index}`, ...format, '-'], context.signal);
      if (endsEarly(log)) context.warn(`${basename(path)} is cut short, so its last subtitles are missing.`);
      return readSubtitles(output, 'embedded', offerOf(language));
    },
  }));
  return ranked([...files, ...streams], settings.languages)
    .sort((a, b) => Number(a.isForced) - Number(b.isForced))
    .map(({ read }) => read);
}

async function open(path: string, origin: string, sidecars: Sidecars, job: Job): Promise<Recording> {
  const id = idOf(path, origin, sidecars);
  const probed = await probe(path, job.context.signal).catch((error: unknown) => {
    const fault = asFault(error);
    if (fault.kind !== 'missing_tool' || sidecars.subtitles.length === 0) throw fault;
    job.context.warn(`${origin} was read from its sidecars alone, as ${fault.message}.`);
    return undefined;
  });
  const facts = { title: lineOf(stemOf(path)), ...probed?.facts, ...(await sidecarFacts(sidecars.json, job)) };
  return {
    details: toDetails(id, origin, { ...facts, duration: probed?.facts.duration ?? facts.duration }),
    tiers: tiersOf(path, sidecars, probed, job),
    withFile: async (track, use) => (probed?.has[track] === false ? undefined : use(path)),
  };
}

export function localVideo(path: string, origin: string, sidecars: Sidecars, job: Job): Candidate {
  const stats = statOf(path);
  const key = [path, stats?.size, stats?.mtimeMs].join();
  return { origin, key, isOnline: false, open: () => open(path, origin, sidecars, job) };
}
