import { basicCredentials, bypassesProxy, proxyFor, requestLimits } from '@molecule/gates-core/gitea';

export interface Remote {
  readonly url: string;
  readonly token?: string;
  readonly silenceSeconds?: number;
}

/** Git would choose a proxy by rules of its own, and so send loopback traffic with the token to one. */
function proxySettings(url: string): string[][] {
  const server = new URL(url);
  const proxy = bypassesProxy(server) ? '' : proxyFor(server)?.href;
  return proxy === undefined ? [] : [[`http.${url}.proxy`, proxy]];
}

/**
 * The environment in which git talks to one repository. Settings given this way (git 2.31) stand in no command line
 * and no file, and those for the exact URL outrank any of the user's.
 */
export function accessTo({ url, token, silenceSeconds }: Remote): Record<string, string> {
  // A server is silent for long while it runs its hooks.
  const patience = Math.ceil((silenceSeconds ?? requestLimits.silenceSeconds) * requestLimits.answerFactor);
  const settings = [
    ...(token === undefined
      ? []
      : [
          [`http.${url}.extraHeader`, ''],
          [`http.${url}.extraHeader`, `Authorization: Basic ${basicCredentials(token)}`],
        ]),
    // Git would send the header along to wherever a redirect leads.
    [`http.${url}.followRedirects`, 'false'],
    [`http.${url}.lowSpeedLimit`, '1'],
    [`http.${url}.lowSpeedTime`, String(patience)],
    [`url.${url}.insteadOf`, url],
    [`url.${url}.pushInsteadOf`, url],
    ['credential.helper', ''],
    ...proxySettings(url),
  ];
  const numbered = settings.flatMap(([key = '', value = ''], index): [string, string][] => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return {
    ...Object.fromEntries(numbered),
    GIT_CONFIG_COUNT: String(settings.length),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    GIT_TRACE_REDACT: '1',
  };
}

/** What to do about git's complaint. Its exit code is the same for every cause, so only its words can tell. */
export function remedyForGit(complaint: string): string {
  if (/certificate|\b(SSL|TLS)\b/i.test(complaint)) {
    return 'For a private CA, name its certificate file in GIT_SSL_CAINFO too: git does not read NODE_EXTRA_CA_CERTS.';
  }
  if (/could not read Username|Authentication failed|error: 40[134]|not found|denied|declined/i.test(complaint)) {
    return 'Check that the token may write there, then run again: that is safe.';
  }
  return 'Check the network and the server, then run again: that is safe.';
}
