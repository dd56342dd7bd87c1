import { CouldNotCheck, once, type Tag } from '@molecule/gates-core/base';
import {
  createTag,
  deleteTag,
  listDraftReleases,
  offersPush,
  pushRef,
  Refusal,
  type Repo,
  type ServerTag,
} from '@molecule/gates-core/gitea';

/** The server said no, so we surely did not make the tag. After any other failure we may have. */
export class TagRefused extends CouldNotCheck {}

const protectedRemedy =
  "If the tag is protected, allow this token's user under Settings, Tags. In a job, `permissions:` needs `contents: write`.";

/** Writes tags. Whether a write took effect is for the caller to read back. */
export class TagWriter {
  private readonly canPush = once(() => offersPush(this.repo));
  private readonly drafts = once(() => listDraftReleases(this.repo));

  constructor(private readonly repo: Repo) {}

  /** Gitea would publish the draft when its tag is pushed, and its API refuses the tag. */
  async requireNoDraft(name: string): Promise<void> {
    const draft = (await this.drafts()).find(({ tag }) => tag.toLowerCase() === name.toLowerCase());
    if (!draft) return;
    throw new CouldNotCheck(
      `The tag \`${name}\` was not written, because the draft release "${draft.title}" has that tag name. ` +
        'Under Releases, publish the draft, delete it, or give it another tag name. Then run again.',
    );
  }

  /**
   * Makes the tag, or moves it from `present`. A push does that in one step, and only if nobody else has moved the tag.
   * Where the server takes no push, `clearsName` allows deleting the tag first.
   */
  async write(wanted: Tag, present?: ServerTag, { clearsName = false } = {}): Promise<void> {
    if (!(await this.canPush())) return this.writeThroughApi(wanted, present, clearsName);
    const { refused } = await pushRef(this.repo, {
      ref: `refs/tags/${wanted.name}`,
      from: present?.id,
      to: wanted.commit,
    });
    if (refused !== undefined) {
      throw new TagRefused(`The server refused the tag \`${wanted.name}\`: "${refused}". ${protectedRemedy}`);
    }
  }

  /** The API keeps a tag in git and in its database. Runs that meet can leave it in only one of the two. */
  private async writeThroughApi(wanted: Tag, present: Tag | undefined, clearsName: boolean): Promise<void> {
    try {
      if (clearsName) await deleteTag(this.repo, wanted.name);
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 404 && !present)) throw whyNotDeleted(error, wanted);
    }
    await createTag(this.repo, wanted).catch((error: unknown) => {
      throw explained(error, wanted);
    });
  }
}

function whyNotDeleted(error: unknown, tag: Tag): unknown {
  const status = error instanceof Refusal ? error.status : undefined;
  if (status === 409) {
    return new TagRefused(
      `The server's API cannot move \`${tag.name}\` while a release is attached to it. Delete that release, then run again.`,
    );
  }
  if (status !== 404) return explained(error, tag);
  return new TagRefused(
    `The server lists \`${tag.name}\`, but its API cannot delete it, and it takes no push over HTTP. ` +
      `Allow git over HTTP, or push the commit ${tag.commit} to that tag by hand, with \`--force\`.`,
  );
}

function explained(error: unknown, { name }: Tag): unknown {
  if (!(error instanceof Refusal && error.status < 500)) return error;
  const isProtected = error.status === 422;
  return new TagRefused(
    isProtected ? `The server refused the tag \`${name}\`: "${error.words}". ${protectedRemedy}` : error.message,
  );
}
