import { requestLimits } from '@molecule/gates-core/gitea';

export interface Remote {
  readonly url: string;
  readonly token?: string;
  readonly silenceSeconds?: number;
}

export function basicCredentials(token: string): string {
  return Buffer.from(`${token}:x-oauth-basic`).toString('base64');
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
