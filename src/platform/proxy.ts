import type { Dispatcher } from 'undici';
import { remember } from '../support/remember.js';

const agents = new Map<string, Dispatcher>();

/** The proxy for an address, from the variables that curl and git obey. Undefined for a direct connection. */
export function proxyFor({ protocol, hostname, port }: URL, env: NodeJS.ProcessEnv): string | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const isSecure = protocol === 'https:';
  const proxy = variable(isSecure ? 'https_proxy' : 'http_proxy') || variable('all_proxy');
  // As npm does, take a lone `http_proxy` for both kinds of address.
  const chosen = proxy || variable('http_proxy');
  if (!chosen) return undefined;

  const hosts = [hostname, `${hostname}:${port || (isSecure ? 443 : 80)}`];
  const exempts = (entry: string): boolean => {
    const domain = entry.toLowerCase().replace(/^\*?\./, '');
    return (
      entry === '*' || hosts.some((host) => host === domain || host === `[${domain}]` || host.endsWith(`.${domain}`))
    );
  };
  if ((variable('no_proxy')?.match(/[^\s,]+/g) ?? []).some(exempts)) return undefined;
  return chosen.includes('://') ? chosen : `http://${chosen}`;
}

/** As `fetch`, which on Node 20 knows no proxy. Each address of a redirect gets its own choice. */
export async function fetchWithProxy(
  url: string,
  init: { signal: AbortSignal; headers: Record<string, string> },
  env: NodeJS.ProcessEnv,
): Promise<Response> {
  const hasProxy = Object.entries(env).some(([name, value]) => value && /^(https?|all)_proxy$/i.test(name));
  if (!hasProxy) return fetch(url, init);

  const { Agent, ProxyAgent, fetch: fetchWithDispatcher } = await import('undici');
  const agentFor = (origin: string | URL): Dispatcher => {
    const uri = proxyFor(new URL(origin), env);
    if (uri && !/^https?:/i.test(uri)) throw new Error('the proxy is no HTTP proxy; set https_proxy to one');
    // Many proxies open tunnels only for HTTPS, so plain HTTP is handed to them as it is.
    return remember(agents, uri ?? '', () => (uri ? new ProxyAgent({ uri, proxyTunnel: false }) : new Agent()));
  };
  const dispatcher = new Agent({ factory: agentFor });
  return (await fetchWithDispatcher(url, { ...init, dispatcher })) as Response;
}
