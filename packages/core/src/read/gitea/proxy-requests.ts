import http from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { unescape } from 'node:querystring';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';

/** A request to the proxy itself, with the login that its address holds. */
export function askProxy(proxy: URL, options: http.RequestOptions & { headers: object }): http.ClientRequest {
  const { protocol, origin, hostname, username, password } = proxy;
  const login = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const headers = { ...options.headers, ...(username && { 'proxy-authorization': `Basic ${login}` }) };
  if (protocol === 'http:') return http.request(origin, { ...options, headers });
  // Node would check the proxy's certificate against the Host header, which names the server.
  const servername = isIP(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname;
  return https.request(origin, { ...options, headers, servername });
}

/** Reaches an HTTPS server through a proxy's tunnel. A request's own time-out begins only once the tunnel is open. */
export function tunnelAgent(server: URL, proxy: URL, silenceSeconds: number): https.Agent {
  // A subclass would load Node's TLS and crypto with this file, also for a server on plain HTTP.
  const agent = new https.Agent({ keepAlive: true });
  agent.createConnection = (
    { host, servername, timeout }: https.RequestOptions,
    done: (error: Error | null, stream: Duplex) => void = () => undefined,
  ): undefined => {
    const path = `${server.hostname}:${server.port || 443}`;
    const tunnel = askProxy(proxy, { method: 'CONNECT', path, headers: { host: path }, agent: false });
    const fail = (cause: string): void => {
      clearTimeout(patience);
      done(new Error(`the proxy ${proxy.host} ${cause}`), undefined as never);
    };
    const patience = setTimeout(
      () => tunnel.destroy(new Error(`no answer for ${silenceSeconds} s`)),
      silenceSeconds * 1000,
    );
    tunnel.on('error', (error) => fail(`opened no tunnel: ${error.message}`));
    tunnel.on('connect', ({ statusCode = 0 }, socket) => {
      clearTimeout(patience);
      if (statusCode >= 200 && statusCode < 300) {
        return done(null, tls.connect({ socket, host: host ?? undefined, servername }).setTimeout(timeout ?? 0));
      }
      socket.destroy();
      fail(`refused the tunnel with ${statusCode}`);
    });
    tunnel.end();
    return undefined;
  };
  return agent;
}
