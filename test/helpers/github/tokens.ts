import { randomBytes } from 'node:crypto';

/** The tokens that jobs hold, each with the `permissions` of its workflow. A scope that is not named is `none`. */
export class Tokens {
  #permissions = new Map();

  /** A personal token has the prefix `ghp`. */
  issue(permissions, prefix = 'ghs') {
    const token = `${prefix}_${randomBytes(18).toString('hex')}`;
    this.#permissions.set(token, permissions);
    return token;
  }

  /** What an Authorization header allows, as `may(scope, level)`. Undefined if it holds no token of ours. */
  rightsOf(header = '') {
    const [scheme, credential = ''] = header.split(' ');
    const token = /^basic$/i.test(scheme) ? Buffer.from(credential, 'base64').toString().split(':')[1] : credential;
    const permissions = this.#permissions.get(token);
    return permissions && ((scope, level) => [level, 'write'].includes(permissions[scope]));
  }
}

export function basicCredential(token) {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}
