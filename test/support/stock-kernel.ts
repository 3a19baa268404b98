/** Debian's own kernel, with an initramfs that can mount this machine's files. Both are kept between runs. */
import { copyFileSync, existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Folder } from "./folder.js";
import { outputOf, run } from "./processes.js";

const CACHE = resolve("node_modules/.cache/netkeel/stock-kernel-1");
const BOOT_MODULES = ["virtio_pci", "9pnet_virtio", "9p"];
export const SHARE = "-t 9p -o trans=virtio,version=9p2000.L,msize=524288";

export function stockKernel(): { image: string; initramfs: string; root: string } {
  if (!existsSync(CACHE)) {
    const building = new Folder(`${CACHE}.${process.pid}`);
    build(building);
    renameSync(building.path, CACHE);
  }
  const [image = ""] = readdirSync(join(CACHE, "boot")).filter((name) => name.startsWith("vmlinuz-"));
  return { image: join(CACHE, "boot", image), initramfs: join(CACHE, "initramfs"), root: CACHE };
}

function shellIn(folder: Folder): (script: string) => string {
  return (script) => outputOf(script, run(["sh", "-ec", script], { cwd: folder.path, limitMs: 600_000 })).trim();
}

function build(folder: Folder): void {
  const sh = shellIn(folder);
  const download = `apt-get download "$(apt-cache depends linux-image-amd64 | grep -o -m1 'linux-image-[0-9].*')"`;
  // The lists may name a kernel that the mirror has replaced since.
  sh(
    `${download} || { apt-get update; ${download}; }; dpkg-deb --extract ./*.deb .; rm ./*.deb; [ -d lib ] || ln -s usr/lib lib`,
  );
  sh('depmod --basedir . "$(ls lib/modules)"');
  // The kernel runs this outside the guest's chroot, whenever it wants a module.
  folder.write(
    "root/modprobe",
    `#!/busybox sh\nexec /busybox chroot /host ${sh("command -v modprobe")} --config /dev/null --dirname '${CACHE}' "$@"\n`,
  );
  writeInitramfs(
    folder,
    folder.path,
    [],
    `for pair in proc:proc sysfs:sys devtmpfs:dev tmpfs:run; do mount -t \${pair%:*} none /host/\${pair#*:}; done
    echo /modprobe > /host/proc/sys/kernel/modprobe
    mkdir /host/run/job && mount ${SHARE} job /host/run/job
    chroot /host /bin/sh /run/job/script
    sync
    poweroff -f`,
  );
}

/** Packs the folder's `root` into its `initramfs`. `script` runs as process 1, with this machine's files at /host. */
export function writeInitramfs(folder: Folder, kernelRoot: string, moreModules: string[], script: string): string {
  const sh = shellIn(folder);
  const wanted = [...BOOT_MODULES, ...moreModules].join(" ");
  const modules = new Set(
    sh(
      `cd '${kernelRoot}'; modprobe --dirname . --set-version "$(ls lib/modules)" --show-depends --all ${wanted}`,
    ).match(/(?<=^insmod )\S+/gm),
  );
  const root = folder.folder("root");
  for (const file of [...modules, sh("command -v busybox")])
    copyFileSync(resolve(kernelRoot, file), root.pathOf(basename(file)));
  root.write(
    "init",
    `#!/busybox sh
    /busybox mkdir /bin /host && /busybox --install -s /bin && export PATH=/bin
    ${[...modules].map((file) => `insmod /${basename(file)}`).join("\n")}
    mount ${SHARE},ro,cache=loose host /host
    ${script}`,
  );
  sh("cd root; chmod +x ./*; find . | ./busybox cpio -o -H newc > ../initramfs");
  rmSync(root.path, { recursive: true });
  return folder.pathOf("initramfs");
}
