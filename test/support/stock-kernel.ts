/** Debian's own kernel, with an initramfs that can mount this machine's files. Both are kept between runs. */
import { copyFileSync, existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Folder } from "./folder.js";
import { outputOf, run } from "./processes.js";

const CACHE = resolve("node_modules/.cache/netkeel/stock-kernel-1");
const BOOT_MODULES = ["virtio_pci", "9pnet_virtio", "9p"];
const SHARE = "-t 9p -o trans=virtio,version=9p2000.L,msize=524288";

export function stockKernel(): { image: string; initramfs: string; root: string } {
  if (!existsSync(CACHE)) {
    const building = new Folder(`${CACHE}.${process.pid}`);
    build(building);
    renameSync(building.path, CACHE);
  }
  const [image = ""] = readdirSync(join(CACHE, "boot")).filter((name) => name.startsWith("vmlinuz-"));
  return { image: join(CACHE, "boot", image), initramfs: join(CACHE, "initramfs"), root: CACHE };
}

function build(folder: Folder): void {
  const sh = (script: string): string =>
    outputOf(script, run(["sh", "-ec", script], { cwd: folder.path, limitMs: 600_000 })).trim();
  const download = `apt-get download "$(apt-cache depends linux-image-amd64 | grep -o -m1 'linux-image-[0-9].*')"`;
  // The lists may name a kernel that the mirror has replaced since.
  sh(
    `${download} || { apt-get update; ${download}; }; dpkg-deb --extract ./*.deb .; rm ./*.deb; [ -d lib ] || ln -s usr/lib lib`,
  );
  const version = sh("ls lib/modules");
  sh(`depmod --basedir . ${version}`);
  const modules = new Set(
    sh(`modprobe --dirname . --set-version ${version} --show-depends --all ${BOOT_MODULES.join(" ")}`).match(
      /(?<=^insmod )\S+/gm,
    ),
  );
  const root = folder.folder("root");
  for (const file of [...modules, sh("command -v busybox")])
    copyFileSync(resolve(folder.path, file), root.pathOf(basename(file)));
  // The kernel runs this outside the guest's chroot, whenever it wants a module.
  root.write(
    "modprobe",
    `#!/busybox sh\nexec /busybox chroot /host ${sh("command -v modprobe")} --config /dev/null --dirname '${CACHE}' "$@"\n`,
  );
  root.write(
    "init",
    `#!/busybox sh
    /busybox mkdir /bin /host && /busybox --install -s /bin && export PATH=/bin
    ${[...modules].map((file) => `insmod /${basename(file)}`).join("\n")}
    mount ${SHARE},ro,cache=loose host /host
    for pair in proc:proc sysfs:sys devtmpfs:dev tmpfs:run; do mount -t \${pair%:*} none /host/\${pair#*:}; done
    echo /modprobe > /host/proc/sys/kernel/modprobe
    mkdir /host/run/job && mount ${SHARE} job /host/run/job
    chroot /host /bin/sh /run/job/script
    sync
    poweroff -f`,
  );
  sh("cd root; chmod +x init modprobe busybox; find . | ./busybox cpio -o -H newc > ../initramfs");
  rmSync(root.path, { recursive: true });
}
