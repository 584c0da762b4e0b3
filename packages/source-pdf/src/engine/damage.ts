const WARNING =
  /ignoring (?:errors|XObject)|Invalid stream|Unknown command|Skipping command|Empty .*stream|Bad .*flate/i;

let isDamaged = false;

export function noteDamage(): void {
  isDamaged = true;
}

/** pdf.js reads on past damage, and only its warnings tell of that. */
export function noteWarning(message: unknown): void {
  if (WARNING.test(String(message))) noteDamage();
}

/** Whether damaged content was passed over since this was last called. */
export function takeDamage(): boolean {
  const result = isDamaged;
  isDamaged = false;
  return result;
}
