import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { declare, device, profileStatus, withSettings } from "../kernel/helpers.js";
import {
  CERTIFICATES,
  certificate,
  eapServer,
  KEY_PASSWORD,
  ODD_PASSWORD,
  ODD_USER,
  WIRELESS_PATH,
} from "../support/authenticator.js";
import { eventually, NETKEEL, newNamespace } from "../support/index.js";

const ENV = { env: { PATH: `${WIRELESS_PATH}:${process.env.PATH}` } };
const TRUST = { caCertificate: certificate("ca.pem"), domains: ["example.test"] };
const keyPassword = { value: KEY_PASSWORD };

/** Each cable leads to a port of one hostapd. */
async function behindSwitch(...names) {
  const host = await newNamespace();
  const peer = await host.addPeer();
  const configs = names.map((name) => {
    host.sh(`ip link add ${name} type veth peer name ${name} netns ${peer.pid}`);
    peer.sh(`ip link set ${name} up`);
    return peer.files.write(
      `${name}.conf`,
      `interface=${name}\ndriver=wired\nuse_pae_group_addr=1\n${eapServer(peer.files)}`,
    );
  });
  const hostapd = peer.start(["stdbuf", "-oL", "hostapd", ...configs], ENV);
  const secrets = host.files.folder("secrets");
  const flags = withSettings(host, { secrets: { directories: [CERTIFICATES, secrets.path] } });
  const netkeel = (args, options) => host.run([...NETKEEL, ...args, ...flags], { ...ENV, ...options });
  const startDaemon = async () => {
    const daemon = host.start([...NETKEEL, "run", host.profiles.path, ...flags], ENV);
    await eventually(() => expect(host.netkeel("status").status).toBe(0));
    return daemon;
  };
  const supplicants = () =>
    host
      .sh("ss -H -0 -p")
      .match(/(?<="wpa_supplicant",pid=)\d+/g)
      ?.filter((pid, at, all) => all.indexOf(pid) === at) ?? [];
  const count = (event) => hostapd.stdout.split(event).length - 1;
  return { host, peer, hostapd, secrets, netkeel, startDaemon, supplicants, count };
}

test("every method passes against hostapd, and no secret shows", async () => {
  const sections = {
    tls: {
      eap: "tls",
      identity: "client",
      clientCertificate: certificate("client.pem"),
      privateKey: certificate("locked.key"),
      privateKeyPassword: keyPassword,
    },
    pkcs12: { eap: "tls", identity: "client", privateKey: certificate("client.p12"), privateKeyPassword: keyPassword },
    both: { eap: "tls", identity: "client", privateKey: certificate("both.pem") },
    peap: { eap: "peap", identity: ODD_USER },
    ...Object.fromEntries(
      ["mschapv2", "gtc", "md5", "pap", "chap", "mschap"].map((phase2) => [
        phase2,
        { eap: "ttls", identity: "alice", anonymousIdentity: "outer", phase2 },
      ]),
    ),
  };
  const { host, hostapd, secrets, netkeel, supplicants } = await behindSwitch(...Object.keys(sections));
  const password = { file: secrets.write("password", `${ODD_PASSWORD}\n`) };
  declare(host, {
    all: Object.entries(sections).map(([name, section]) => ({
      link: { name },
      ieee8021x: { ...section, ...TRUST, ...(section.eap !== "tls" && { password }) },
    })),
  });
  const applied = netkeel(["apply", "--json", host.profiles.path]);
  expect([applied.status, JSON.parse(applied.stdout).waiting], applied.stderr).toEqual([0, []]);
  for (const name of Object.keys(sections))
    await eventually(() => expect(hostapd.stdout).toContain(`${name}: AP-STA-CONNECTED`));
  expect(JSON.parse(netkeel(["plan", "--json", host.profiles.path]).stdout)).toMatchObject({ steps: [], waiting: [] });
  const open = host.sh("find /var/lib /run -path /run/etc -prune -o -type f -perm /044 -exec cat {} +");
  const commandLines = supplicants().map((pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8"));
  expect(commandLines).toHaveLength(10);
  expect(applied.stdout + netkeel(["history", "--json"]).stdout + open + commandLines).not.toMatch(
    /sesame|word \$\(x\)/,
  );
  declare(host, { all: undefined });
  expect(netkeel(["apply", "--allow-empty", host.profiles.path]).status).toBe(0);
  expect(supplicants()).toEqual([]);
  expect(netkeel(["rollback"]).status).toBe(0);
  expect(supplicants()).toHaveLength(10);
});

test("a wrong password is tried once, `up --ask` mends it, and the supplicant outlives netkeel and is restarted", async () => {
  const { host, peer, netkeel, startDaemon, supplicants, count } = await behindSwitch("eth0", "eth1", "eth2");
  peer.sh("ip address add 192.0.2.1/24 dev eth0");
  const server = peer.start([
    "dnsmasq",
    "-d",
    "-C",
    "/dev/null",
    "-p0",
    "--no-ping",
    "--bind-interfaces",
    "--interface=eth0",
    "--leasefile-ro",
    "-F",
    "192.0.2.9,192.0.2.9",
  ]);
  const alice = { eap: "peap", identity: "alice", password: { value: "wrong" } };
  declare(host, {
    eth0: {
      link: { name: "eth0" },
      ieee8021x: { eap: "tls", identity: "client", privateKey: certificate("client.p12"), ...TRUST },
      dhcp4: { dad: false },
    },
    eth1: { link: { name: "eth1" }, ieee8021x: { ...alice, ...TRUST } },
    eth2: { link: { name: "eth2" }, ieee8021x: { ...alice, caCertificate: certificate("stranger.pem") } },
  });
  let daemon = await startDaemon();
  const expectDevice = (name, state, reason) =>
    eventually(() =>
      expect(device(host, name)).toMatchObject({ state, ...(reason && { reason: expect.stringMatching(reason) }) }),
    );
  await expectDevice("eth0", "need-auth", /privateKeyPassword is missing.*--ask/);
  await expectDevice("eth1", "need-auth", /the server refuses/);
  await expectDevice("eth2", "need-auth", /certificate is not trusted/);
  expect(server.stderr).not.toContain("DHCPDISCOVER");
  expect(netkeel(["up", "eth0", "--ask"], { input: "sesame\n" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("does not open the key"),
  });
  expect(netkeel(["up", "eth0", "--ask"], { input: `${KEY_PASSWORD}\n` }).status).toBe(0);
  await expectDevice("eth0", "activated");

  const before = supplicants();
  await daemon.stop("SIGKILL");
  daemon = await startDaemon();
  await expectDevice("eth0", "activated");
  await expectDevice("eth1", "need-auth");
  expect([supplicants(), count("eth0: CTRL-EVENT-EAP-SUCCESS"), count("eth1: CTRL-EVENT-EAP-FAILURE")]).toEqual([
    before,
    1,
    1,
  ]);

  for (const pid of before) process.kill(Number(pid), "SIGKILL");
  await eventually(() => expect(count("eth0: CTRL-EVENT-EAP-SUCCESS")).toBe(2));
  await expectDevice("eth0", "activated");
  expect(supplicants()).toHaveLength(3);
});

test("the connection outlasts unusable secrets, which are reported, and `unmanage`; a typed answer is named", async () => {
  const { host, secrets, netkeel, startDaemon, supplicants, count } = await behindSwitch("eth0");
  const good = { eap: "peap", identity: "alice", password: { file: secrets.write("right", ODD_PASSWORD) }, ...TRUST };
  const edit = (keys) => declare(host, { eth0: { link: { name: "eth0" }, ieee8021x: { ...good, ...keys } } });
  const shows = (state, reason) => eventually(() => expect(device(host, "eth0")).toMatchObject({ state, reason }));
  edit({});
  await startDaemon();
  await shows("activated", null);
  edit({ identity: "bob", password: { file: secrets.pathOf("typo") } });
  await shows("need-auth", expect.stringMatching(/cannot read .*typo.*the connection stays as it was/));
  edit({ caCertificate: { file: secrets.write("ca", "not a certificate") } });
  await shows("need-auth", expect.stringContaining("caCertificate is neither PEM nor DER"));
  edit({});
  await shows("activated", null);
  const running = supplicants();
  expect(JSON.parse(netkeel(["unmanage", "eth0", "--json"]).stdout).steps).toEqual([]);
  expect([netkeel(["manage", "eth0"]).status, supplicants()]).toEqual([0, running]);
  await shows("activated", null);
  await eventually(() => expect(count("eth0: CTRL-EVENT-EAP-SUCCESS")).toBe(1));

  expect(netkeel(["up", "eth0", "--ask"], { input: "mistyped\n" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`netkeel down eth0` forgets that"),
  });
  declare(host, { eth0: undefined, other: { link: { name: "lo" } } });
  await eventually(() => expect(host.sh("cat /run/netkeel/helpers-*/asked/*")).not.toContain("mistyped"));
});

test.skipIf(existsSync("/usr/sbin/wpa_supplicant"))(
  "without wpa_supplicant only its own profile fails, and the package is named",
  async () => {
    const { host } = await behindSwitch("eth0", "eth1");
    declare(host, {
      eth0: { link: { name: "eth0" }, ieee8021x: { eap: "peap", identity: "alice" } },
      eth1: { link: { name: "eth1" }, addresses: ["192.0.2.1/24"] },
    });
    expect(host.netkeel("apply", host.profiles.path)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("wpasupplicant"),
    });
    await host.startDaemon();
    await eventually(() =>
      expect(profileStatus(host, "eth0")).toMatchObject({
        state: "failed",
        reason: expect.stringContaining("wpasupplicant"),
      }),
    );
    expect(device(host, "eth1").state).toBe("activated");
  },
);
