import { existsSync, readFileSync } from "node:fs";
import type { Folder } from "./folder.js";
import { Background } from "./processes.js";
import { stockKernel } from "./stock-kernel.js";

const LIMIT_MS = 1_700_000;
/** They are plugged into nothing. Each shows up in the guest's initial namespace once `modprobe` has loaded its driver. */
const CARDS = [
  "e1000,addr=10.0,mac=52:54:00:aa:bb:01",
  "e1000e,addr=11.0",
  "vmxnet3,addr=12.0",
  "virtio-net-pci,addr=13.0",
];

/**
 * Runs a shell script as root on the stock kernel, emulated and without a network. The guest sees this machine's
 * files read-only, and `job` at /run/job. Returns what the script printed, or else the console.
 */
export async function runInGuest(job: Folder, script: string): Promise<string> {
  const { initramfs, root } = stockKernel();
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  job.write(
    "script",
    `export PATH=${quoted(`${process.env.PATH}:/usr/sbin:/sbin`)} TMPDIR=/run MODPROBE_OPTIONS=${quoted(`--dirname ${root}`)}\ncd ${quoted(process.cwd())}\n{ ${script}\n} > /run/job/output 2>&1\n`,
  );
  const machine = startMachine(job, initramfs);
  await machine.exited;
  return existsSync(job.pathOf("output"))
    ? readFileSync(job.pathOf("output"), "utf8")
    : machine.stdout + machine.stderr;
}

/** Offers this machine's files, read-only, as the share `host`, and the folder as `job`. */
export function startMachine(job: Folder, initramfs: string): Background {
  const { image } = stockKernel();
  const share = (path: string, tag: string, more = ""): string[] => [
    "-virtfs",
    `local,path=${path},mount_tag=${tag},security_model=none${more}`,
  ];
  const machine = new Background([
    "qemu-system-x86_64",
    // A second emulated processor doubles the cost of starting a program.
    ...["-m", "1536", "-smp", "1", "-cpu", "qemu64", "-nic", "none", "-nographic", "-no-reboot"],
    ...["-kernel", image, "-initrd", initramfs, "-append", "console=ttyS0 quiet panic=-1 mitigations=off"],
    ...CARDS.flatMap((card) => ["-device", `${card},romfile=`]),
    ...share("/", "host", ",readonly=on,multidevs=remap"),
    ...share(job.path, "job"),
  ]);
  const timer = setTimeout(() => machine.signal("SIGKILL"), LIMIT_MS);
  void machine.exited.then(() => clearTimeout(timer));
  return machine;
}
