/** A guest whose process 1 is this machine's systemd. All that it writes goes to memory. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { eventually } from "./eventually.js";
import type { Folder } from "./folder.js";
import { type Background, outputOf } from "./processes.js";
import { SHARE, stockKernel, writeInitramfs } from "./stock-kernel.js";
import { startMachine } from "./virtual-machine.js";

const PATIENCE_MS = 400_000;
/** They would only cost time. */
const MASKED = [
  ...["getty.target", "timers.target", "systemd-logind.service", "ldconfig.service", "systemd-firstboot.service"],
  ...["systemd-hwdb-update.service", "systemd-journal-catalog-update.service", "systemd-binfmt.service"],
];

/** It waits by `read`, since starting `sleep` is dear under emulation. */
const AGENT = `mkfifo /run/never; cd /run/job
while :; do
  [ -e request ] || { read -t 0.1 <> /run/never; continue; }
  mv request script; (cd /; HOME=/root exec bash -e /run/job/script) > output 2>&1
  echo $? > status.new; mv status.new status
done`;

const AGENT_UNIT = `[Unit]
DefaultDependencies=no
[Service]
ExecStart=/bin/bash /run/job/agent
`;

export class SystemdGuest {
  private readonly machine: Background;

  /** The job's `files` lie over this machine's, whose own services are left out. What `reboot` kept lies over both. */
  constructor(private readonly job: Folder) {
    const { root } = stockKernel();
    job.write("agent", AGENT);
    job.write("files/usr/lib/systemd/system/agent.service", AGENT_UNIT);
    const init = `mkdir /job /memory /new
      mount ${SHARE} job /job; mount -t tmpfs -o mode=755 none /memory; mkdir /memory/upper /memory/work
      cp -a /job/files/. /memory/upper
      mount -t overlay -o lowerdir=/host,upperdir=/memory/upper,workdir=/memory/work none /new
      cd /new
      rm -rf .dockerenv etc/systemd/system etc/rc?.d etc/resolv.conf; : > etc/fstab; echo localhost > etc/hostname
      for folder in run tmp var/tmp var/log root home; do mount -t tmpfs -o mode=755 none $folder; done
      mkdir -p run/job usr/lib/modules etc/systemd/system/sysinit.target.wants
      mount --move /job run/job; mount --bind '/host${root}/lib/modules' usr/lib/modules
      for unit in ${MASKED.join(" ")}; do ln -s /dev/null etc/systemd/system/$unit; done
      ln -s /usr/lib/systemd/system/agent.service etc/systemd/system/sysinit.target.wants
      [ ! -e run/job/kept.tar ] || tar xf run/job/kept.tar
      mount -t devtmpfs none dev
      exec switch_root /new /lib/systemd/systemd --unit=multi-user.target`;
    this.machine = startMachine(job, writeInitramfs(job, root, ["overlay"], init));
  }

  /** Runs a script as root, and returns what it printed. Throws if it fails. */
  async sh(script: string): Promise<string> {
    const { job, machine } = this;
    job.remove("status");
    renameSync(job.write("request.new", script), job.pathOf("request"));
    await eventually(() => {
      if (machine.status === undefined && !existsSync(job.pathOf("status")))
        throw new Error(`${script} has not ended:\n${machine.stdout}`);
    }, PATIENCE_MS);
    if (machine.status !== undefined) throw new Error(`The guest has ended:\n${machine.stdout}${machine.stderr}`);
    const read = (name: string): string => readFileSync(job.pathOf(name), "utf8");
    return outputOf(script, { status: Number(read("status")), stdout: read("output"), stderr: "" }).trim();
  }

  /** As after a power cut, on a disk that holds only these paths. */
  async reboot(...kept: string[]): Promise<SystemdGuest> {
    await this.sh(`tar cf /run/job/kept.tar ${kept.join(" ")}`);
    await this.stop();
    return new SystemdGuest(this.job);
  }

  async stop(): Promise<void> {
    await this.machine.stop("SIGKILL");
  }
}
