import { readdirSync, readlinkSync } from "node:fs";
import { resolve } from "node:path";
import { eventually } from "./eventually.js";
import { Folder } from "./folder.js";
import { type Argv, Background, type Outcome, outputOf, type RunOptions, run } from "./processes.js";

/** The built CLI. Tests and benchmarks run from the project's root. */
export const NETKEEL: Argv = [process.execPath, resolve("dist/cli.cjs")];

/** An element of what `ip -j`, `bridge -j` or `tc -j` prints. */
export type IpObject = Record<string, unknown>;

const PREPARE = `
  mount -n -t tmpfs -o mode=755 tmpfs /run
  mount -n -t tmpfs -o mode=755 tmpfs /var/lib
  # netkeel writes resolv.conf, and hostnamed the hostname, so /etc becomes a folder of links to the real one.
  real=/etc; if [ -d /etc/.host ]; then real=/etc/.host; fi
  mkdir -p /run/etc/.host; mount -n --rbind $real /run/etc/.host
  (cd /run/etc; ln -s .host/* .; rm -f netkeel resolv.conf hostname; echo "nameserver 127.0.0.1" > resolv.conf)
  mount -n --rbind /run/etc /etc
  # A container that masks parts of /sys forbids a new mount of it.
  mount -n -t sysfs sysfs /sys 2>/dev/null || true
  ip link set lo up
  echo ready
  # Ends by itself if the test runner dies.
  exec cat`;

/** A host of its own: new user, network, mount and UTS namespaces, in which netkeel's default paths are private. */
export class Namespace {
  /** Scratch space, at the same path inside and outside. */
  readonly files = Folder.temporary();
  readonly profiles = this.files.folder("profiles");
  private readonly peers: Namespace[] = [];
  private readonly started: Background[] = [];

  private constructor(
    private readonly holder: Background,
    private readonly mountNamespace: string,
  ) {}

  /** The caller must `destroy` it. In a test, `newNamespace` sees to that. */
  static create(): Promise<Namespace> {
    return Namespace.hold(["unshare", "--user", "--map-root-user"]);
  }

  private static async hold(unshare: Argv): Promise<Namespace> {
    const holder = new Background([...unshare, "--net", "--mount", "--uts", "sh", "-ec", PREPARE]);
    await eventually(() => {
      if (holder.status === undefined && holder.stdout === "") throw new Error("the namespace is not ready");
    });
    if (holder.status !== undefined) throw new Error(`cannot create a namespace: ${holder.stderr}`);
    return new Namespace(holder, readlinkSync(`/proc/${holder.pid}/ns/mnt`));
  }

  /** What `ip link set DEV netns` takes. */
  get pid(): number {
    return this.holder.pid;
  }

  /** Another host, destroyed with this one. With `cable`, a veth pair joins the two, and the far end is up. */
  async addPeer(cable?: { here: string; there: string }): Promise<Namespace> {
    const peer = await Namespace.hold(this.inside(["unshare"]));
    this.peers.push(peer);
    if (cable) {
      this.sh(`ip link add name ${cable.here} type veth peer name ${cable.there} netns ${peer.pid}`);
      peer.sh(`ip link set dev ${cable.there} up`);
    }
    return peer;
  }

  netkeel(...args: string[]): Outcome {
    return this.run([...NETKEEL, ...args]);
  }

  /** Starts `netkeel run` on `profiles`, or with these arguments, and waits until it answers. It logs to `stderr`. */
  async startDaemon(...args: string[]): Promise<Background> {
    const daemon = this.start([...NETKEEL, "run", ...(args.length > 0 ? args : [this.profiles.path])]);
    const runDir = args.includes("--run-dir") ? args.slice(args.indexOf("--run-dir")).slice(0, 2) : [];
    await eventually(() => {
      if (daemon.status === undefined) outputOf(`${daemon.stderr}netkeel status`, this.netkeel("status", ...runDir));
    });
    if (daemon.status !== undefined) throw new Error(`the daemon exited with ${daemon.status}:\n${daemon.stderr}`);
    return daemon;
  }

  /** Runs a script that must succeed, and returns what it printed. */
  sh(script: string, options?: RunOptions): string {
    return outputOf(script, this.run(["sh", "-ec", script], options));
  }

  /** For instance `ip("-6 route show table all")` or `ip("-d link show br0")`. */
  ip(args: string): IpObject[] {
    return JSON.parse(this.sh(`ip -j ${args}`).trim() || "[]");
  }

  run(argv: Argv, options?: RunOptions): Outcome {
    return run(this.inside(argv, options?.cwd), options);
  }

  /** The process is the command's own, so signals and `pid` reach it. */
  start(argv: Argv, options?: RunOptions): Background {
    const background = new Background(this.inside(argv, options?.cwd), options);
    this.started.push(background);
    return background;
  }

  /** Kills whatever runs in it. */
  async destroy(): Promise<void> {
    await Promise.all(this.peers.map((peer) => peer.destroy()));
    // While the holder lives, the namespace's number cannot have passed to someone else's.
    if (this.holder.status === undefined) {
      for (const pid of processesIn(this.mountNamespace)) if (pid !== this.pid) killIfAlive(pid);
    }
    for (const background of this.started) background.signal("SIGKILL");
    await this.holder.stop("SIGKILL");
    this.files.remove();
  }

  private inside(argv: Argv, cwd = process.cwd()): Argv {
    const namespaces = ["--user", "--net", "--mount", "--uts", "--preserve-credentials"];
    // nsenter's own --wd would keep a directory of the outer mount namespace.
    return ["nsenter", "--target", String(this.pid), ...namespaces, "env", "--chdir", resolve(cwd), ...argv];
  }
}

function processesIn(mountNamespace: string): number[] {
  const isInside = (pid: string) => {
    try {
      return readlinkSync(`/proc/${pid}/ns/mnt`) === mountNamespace;
    } catch {
      return false;
    }
  };
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name) && isInside(name))
    .map(Number);
}

function killIfAlive(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It ended by itself in the meantime.
  }
}
