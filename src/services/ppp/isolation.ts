/** pppd always reads the host's options, and runs some of its scripts, so it gets a view of the files without them. */
import { spawnSync } from "node:child_process";
import { namesIn } from "../../platform/linux/lenient-files.js";
import { searchPath } from "../../platform/linux/programs.js";

const PATIENCE_MS = 5000;
const UNSHARE = ["--mount", "--propagation", "slave"];
const HIDE = `[ ! -d /etc/ppp ] || mount -n -t tmpfs -o size=64k,mode=700 none /etc/ppp
[ ! -f ~root/.ppprc ] || mount -n --bind /dev/null ~root/.ppprc
exec "$@"`;

/** The command to start pppd through. It takes CAP_SYS_ADMIN; the systemd unit, which has none, hides the files itself. */
export function isolation(warn: (message: string) => void): string[] {
  const options = { env: { PATH: searchPath() }, stdio: "ignore", timeout: PATIENCE_MS } as const;
  if (spawnSync("unshare", [...UNSHARE, "true"], options).status === 0)
    return ["unshare", ...UNSHARE, "sh", "-c", HIDE, "sh"];
  if (namesIn("/etc/ppp").length > 0)
    warn("pppd cannot get a mount namespace of its own, so the options and scripts in /etc/ppp may affect it");
  return [];
}
