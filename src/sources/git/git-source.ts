import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError, plainReason } from "../../model/error.js";
import { NONE_VANISHED, type Offer, type Source, type SourceListener } from "../source.js";
import { type Git, gitWith } from "./command.js";
import { readCommit } from "./commit-files.js";
import type { GitLocation } from "./location.js";

const FETCHED = "refs/netkeel/fetched";
const PROBE_TIMEOUT_MS = 5000;
/** The network may be just coming up, so a failure is followed by an early try. */
const FIRST_RETRY_MS = 1000;

export interface GitSourceOptions {
  /** A bare clone. It is only a cache, and is made anew whenever it gives trouble. */
  clone: string;
  pollMs: number;
  timeoutMs: number;
  /** SSH public keys. Absent: commits need no signature. */
  allowedSigners?: readonly string[];
}

/** One for every URL, ref and path: a host that boots with a new one needs the last good commit in order to reach it. */
export const GIT_KEY = "git";

/** Follows a branch or tag. */
export class GitSource implements Source {
  readonly key = GIT_KEY;
  readonly name: string;
  private readonly stopping = new AbortController();
  private readonly git: Git;
  private listener: SourceListener | undefined;
  private seen: { id: string; offer: Offer } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private polling: Promise<void> | undefined;
  private isWantedAgain = false;
  private failures = 0;
  private answerMs = 0;

  constructor(
    private readonly location: GitLocation,
    private readonly options: GitSourceOptions,
  ) {
    this.name = location.name;
    this.git = this.gitIn(options.clone, options.timeoutMs);
  }

  first(): undefined {
    return undefined;
  }

  async watch(listener: SourceListener): Promise<void> {
    this.listener = listener;
    this.refresh();
  }

  refresh(): undefined {
    clearTimeout(this.timer);
    this.isWantedAgain = this.polling !== undefined;
    this.polling ??= this.poll().finally(() => {
      this.polling = undefined;
      const delay = Math.min(
        this.options.pollMs,
        this.failures > 0 ? FIRST_RETRY_MS * 2 ** (this.failures - 1) : Infinity,
      );
      if (!this.stopping.signal.aborted) this.timer = setTimeout(() => this.refresh(), this.isWantedAgain ? 0 : delay);
    });
    return undefined;
  }

  async probe(): Promise<void> {
    await this.listRemote(Math.min(Math.max(PROBE_TIMEOUT_MS, 3 * this.answerMs), this.options.timeoutMs));
  }

  async close(): Promise<void> {
    this.stopping.abort();
    clearTimeout(this.timer);
    await this.polling;
  }

  private async poll(): Promise<void> {
    try {
      const asked = sinceBoot();
      const { id, ref } = await this.findRef();
      this.answerMs = sinceBoot() - asked;
      const offer = id === this.seen?.id ? undefined : await this.fetchOrRebuild(ref, id);
      this.failures = 0;
      this.listener?.onProblem(undefined);
      if (!offer) return;
      this.seen = { id, offer };
      this.listener?.onOffer(offer);
    } catch (cause) {
      this.failures++;
      const error = new NetkeelError("git-unreachable", `Cannot follow ${this.name}: ${plainReason(cause)}.`, {
        cause,
      });
      if (!this.stopping.signal.aborted) this.listener?.onProblem(error);
    }
  }

  /** Needs no clone, so its failure is the remote's. */
  private async listRemote(timeoutMs: number): Promise<string> {
    return String(await this.gitIn("/dev/null", timeoutMs)(["ls-remote", "--", this.location.url, this.location.ref]));
  }

  private async findRef(): Promise<{ id: string; ref: string }> {
    const listed = (await this.listRemote(this.options.timeoutMs)).split("\n").map((line) => line.split("\t"));
    for (const ref of ["", "refs/heads/", "refs/tags/"].map((prefix) => prefix + this.location.ref)) {
      const id = listed.find(([, name]) => name === ref)?.[0];
      if (id !== undefined) return { id, ref };
    }
    throw new NetkeelError("no-such-ref", `the remote has no branch or tag ${this.location.ref}`);
  }

  private async fetchOrRebuild(ref: string, id: string): Promise<Offer> {
    try {
      return await this.fetch(ref);
    } catch (error) {
      if (error instanceof NetkeelError && error.code !== "git-failed") throw error;
      rmSync(this.options.clone, { recursive: true, force: true });
      mkdirSync(this.options.clone, { recursive: true, mode: 0o700 });
      await this.git([
        "init",
        "--quiet",
        "--bare",
        "--template=",
        ...(id.length === 64 ? ["--object-format=sha256"] : []),
      ]);
      return this.fetch(ref);
    }
  }

  private async fetch(ref: string): Promise<Offer> {
    const { url, folder } = this.location;
    await this.git(["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--", url, `+${ref}:${FETCHED}`]);
    const commit = String(await this.git(["rev-parse", "--verify", `${FETCHED}^{commit}`])).trim();
    const unsigned = await this.doubtSignature(commit);
    const files = unsigned ? [] : await readCommit(this.git, commit, folder, this.seen?.offer.files);
    return {
      commit,
      files: files ?? [],
      vanished: NONE_VANISHED,
      refusal: files ? unsigned : `it has no folder ${folder}`,
    };
  }

  private async doubtSignature(commit: string): Promise<string | undefined> {
    const { allowedSigners, clone } = this.options;
    if (!allowedSigners) return undefined;
    // git would also trust a key in root's GnuPG keyring.
    const [header = ""] = String(await this.git(["cat-file", "commit", commit])).split("\n\n");
    if (!/^gpgsig(?:-sha256)? -----BEGIN SSH SIGNATURE-----$/m.test(header)) return "it has no SSH signature";
    const list = join(clone, "allowed-signers");
    writeFileSync(list, allowedSigners.map((key) => `netkeel namespaces="git" ${key}\n`).join(""));
    const config = [
      `gpg.ssh.allowedSignersFile=${list}`,
      "gpg.openpgp.program=false",
      "gpg.x509.program=false",
      "gpg.minTrustLevel=fully",
    ];
    try {
      await this.git([...config.flatMap((line) => ["-c", line]), "verify-commit", commit]);
      return undefined;
    } catch (error) {
      if (!(error instanceof NetkeelError) || error.code !== "git-failed") throw error;
      return `it is not signed by a listed key (${error.message})`;
    }
  }

  private gitIn(clone: string, timeoutMs: number): Git {
    return gitWith({
      globals: [`--git-dir=${clone}`],
      timeoutMs,
      signal: this.stopping.signal,
      url: this.location.url,
    });
  }
}
