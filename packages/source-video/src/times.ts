/** `1:02:03.5`, `02:03` or `02:03,500`. NaN for anything else. */
export function parseTime(text: string): number {
  return toMillisecond(
    text
      .replace(',', '.')
      .split(':')
      .reduce((total, part) => 60 * total + Number(part), 0),
  );
}

export function toMillisecond(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}

/** `2:03`, or `1:02:03`. */
export function clock(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(Math.floor(seconds) % 60)}`;
}
