/** Debian's hostapd as the other side of Wi-Fi and 802.1X, and the certificates for it. */
import { existsSync, renameSync } from "node:fs";
import { Folder } from "./folder.js";
import { outputOf, run } from "./processes.js";
import { debianPackages } from "./unpacked.js";

const packages = debianPackages("wpasupplicant", "hostapd", "iw");

export const WIRELESS_PATH = packages.folderWith("wpa_supplicant", "wpa_cli", "hostapd", "hostapd_cli", "iw");
export const KEY_PASSWORD = "open sesame";
export const ODD_USER = 'o\'dd "user"';
export const ODD_PASSWORD = 'p"a\\ss\nword $(x)';

const MAKE_CERTIFICATES = `
  key() { openssl req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout $1.key -subj /CN=$2 $3 -out $1.$4; }
  key ca ca "-x509 -days 9999" pem; key stranger stranger "-x509 -days 9999" pem
  for pair in server:radius.example.test client:client; do
    name=\${pair%:*}; key $name \${pair#*:} "" csr
    openssl x509 -req -in $name.csr -CA ca.pem -CAkey ca.key -CAcreateserial -days 9999 -out $name.pem
  done
  openssl pkcs12 -export -in client.pem -inkey client.key -passout 'pass:${KEY_PASSWORD}' -out client.p12
  openssl pkey -in client.key -aes128 -passout 'pass:${KEY_PASSWORD}' -out locked.key; cat client.pem client.key > both.pem`;

/** It has ca.pem, stranger.pem, client.pem, client.key, locked.key, both.pem and client.p12. A guest cannot make them. */
export const CERTIFICATES = packages.pathOf("certificates-1");

if (!existsSync(CERTIFICATES)) {
  const folder = new Folder(`${CERTIFICATES}.${process.pid}`);
  outputOf("openssl", run(["sh", "-ec", MAKE_CERTIFICATES], { cwd: folder.path }));
  if (existsSync(CERTIFICATES)) folder.remove();
  else renameSync(folder.path, CERTIFICATES);
}

export const certificate = (name: string): { file: string } => ({ file: `${CERTIFICATES}/${name}` });

/** hostapd's lines for its own EAP server. It knows `client` by certificate, and `alice` by ODD_PASSWORD. */
export function eapServer(files: Folder): string {
  const password = Buffer.from(ODD_PASSWORD).toString("hex");
  const inner = "MSCHAPV2,GTC,MD5,TTLS-PAP,TTLS-CHAP,TTLS-MSCHAP,TTLS-MSCHAPV2";
  const users = `"client" TLS\n"outer" TTLS\n* PEAP,TTLS\n"alice" ${inner} ${password} [2]\n"o'dd "* ${inner} ${password} [2]\n`;
  return `ieee8021x=1\neap_server=1\neap_user_file=${files.write("users", users)}\nca_cert=${CERTIFICATES}/ca.pem
server_cert=${CERTIFICATES}/server.pem\nprivate_key=${CERTIFICATES}/server.key\n`;
}
