const LOGIN = /^((?:git\+)?https?:\/\/)[^/?#]*@/i;
const SIGNED = /^(https?:\/\/[^?#]*)\?(?:[^#]*&)?(?:[\w-]*(?:signature|token|credential|api_?key)|sig|key)=[^#]*/i;

/** An address without what gives access to it: a user and password, or the query that signs it. */
export function withoutLogin(text: string): string {
  return text.replace(LOGIN, '$1').replace(SIGNED, '$1');
}
