import { poll } from './poll';
import { ADMIN, PASSWORD } from './server-process';

/** Signs in as a browser does, since up to 1.25 no token can read a private repository's log by its address. */
export async function downloadLog(serverUrl: string, targetUrl: string): Promise<string> {
  const signIn = await fetch(`${serverUrl}/user/login`, {
    method: 'POST',
    redirect: 'manual',
    body: new URLSearchParams({ user_name: ADMIN, password: PASSWORD }),
  });
  const cookies = new Map(signIn.headers.getSetCookie().map((line) => [line.split('=')[0], line.split(';')[0]]));
  const headers = { cookie: [...cookies.values()].join('; ') };
  const download = async (): Promise<string | false> => {
    const response = await fetch(new URL(`${targetUrl}/logs`, serverUrl), { headers });
    const text = await response.text();
    return response.ok && text;
  };
  return poll(`the log of ${targetUrl}`, download, 10);
}
