import { resolveProfile } from '../../src/model/profile/profile';
import { readWorkflow } from '../../src/model/workflows/read-workflow';

export const profileOf = (version) => resolveProfile(version).profile;

/** A snapshot of files given as text or bytes by path. */
export function snapshotOf(contents) {
  const files = Object.entries(contents).map(([path, content]) => {
    const bytes = Buffer.from(content);
    return { path, size: bytes.length, read: async () => bytes };
  });
  return {
    origin: 'memory',
    find: async (path) => files.find((file) => file.path === path),
    list: async (folder) => {
      const below = files.filter(({ path }) => path.startsWith(`${folder}/`));
      return below.length > 0 ? below : undefined;
    },
  };
}

export const read = (content, version = '1.27.0') =>
  readWorkflow('.gitea/workflows/ci.yml', Buffer.from(content), profileOf(version));
