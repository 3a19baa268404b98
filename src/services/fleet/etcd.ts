/** etcd's v3 API over gRPC. Its JSON gateway would not do: that cannot take a client certificate's name as the user. */
import { readFileSync } from "node:fs";
import { connect } from "node:http2";
import { NetkeelError, plainReason } from "../../model/error.js";
import { Decoded, encode } from "./protobuf.js";

const CALL_TIMEOUT_MS = 3000;
const COMPARE_MOD_REVISION = 2n;

export interface EtcdSettings {
  endpoints: readonly string[];
  /** Paths of PEM files. They are read for each call, so a renewed certificate needs no restart. */
  ca?: string;
  cert?: string;
  key?: string;
}

export interface KeyValue {
  key: string;
  value: string;
  modRevision: bigint;
}

export class Etcd {
  private preferred = 0;

  constructor(private readonly settings: EtcdSettings) {}

  /** All keys that start with `prefix`, which ends in a slash, as of one moment. */
  async list(prefix: string): Promise<KeyValue[]> {
    const answer = await this.call("KV/Range", encode([1, prefix], [2, prefix.replace(/\/$/, "0")]));
    return answer.all(2).map((bytes) => {
      const pair = new Decoded(bytes);
      return { key: pair.text(1), value: pair.text(5), modRevision: pair.integer(3) };
    });
  }

  async put(key: string, value: string, lease = 0n): Promise<void> {
    await this.call("KV/Put", encode([1, key], [2, value], [3, lease]));
  }

  /** Returns false if the key has changed since `modRevision`, which is 0 for one that was not there. */
  async putIfUnchanged(key: string, value: string, modRevision: bigint): Promise<boolean> {
    const comparison = encode([2, COMPARE_MOD_REVISION], [3, key], [6, modRevision]);
    const answer = await this.call("KV/Txn", encode([1, comparison], [2, encode([2, encode([1, key], [2, value])])]));
    return answer.integer(2) === 1n;
  }

  async grantLease(seconds: number): Promise<bigint> {
    return (await this.call("Lease/LeaseGrant", encode([1, BigInt(seconds)]))).integer(2);
  }

  /** Returns false if the lease has run out. */
  async renewLease(lease: bigint): Promise<boolean> {
    return BigInt.asIntN(64, (await this.call("Lease/LeaseKeepAlive", encode([1, lease]))).integer(3)) > 0n;
  }

  private async call(method: string, request: Buffer): Promise<Decoded> {
    const { endpoints } = this.settings;
    const reasons: string[] = [];
    for (let turn = 0, start = this.preferred; turn < endpoints.length; turn++) {
      const index = (start + turn) % endpoints.length;
      try {
        const answer = new Decoded(await this.callAt(endpoints[index] ?? "", method, request));
        this.preferred = index;
        return answer;
      } catch (error) {
        reasons.push(
          `${endpoints[index]}: ${plainReason(error instanceof Error && error.cause ? error.cause : error).trim()}`,
        );
      }
    }
    throw new NetkeelError("etcd-unreachable", `etcd cannot be used (${reasons.join("; ")})`);
  }

  /** A connection for each call: they are rare, and the host's address may have changed since the last. */
  private callAt(endpoint: string, method: string, request: Buffer): Promise<Buffer> {
    const [ca, cert, key] = [this.settings.ca, this.settings.cert, this.settings.key].map(readPem);
    const session = connect(endpoint, { ca, cert, key });
    let timer: NodeJS.Timeout | undefined;
    return new Promise<Buffer>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error("no answer")), CALL_TIMEOUT_MS);
      const headers = {
        ":method": "POST",
        ":path": `/etcdserverpb.${method}`,
        "content-type": "application/grpc",
        te: "trailers",
      };
      const stream = session.on("error", reject).request(headers).on("error", reject);
      const chunks: Buffer[] = [];
      const outcome: Record<string, unknown> = {};
      for (const event of ["response", "trailers"])
        stream.on(event, (fields: object) => Object.assign(outcome, fields));
      stream.on("data", (chunk: Buffer) => chunks.push(chunk));
      stream.on("close", () => {
        if (outcome["grpc-status"] === "0") resolve(Buffer.concat(chunks).subarray(5));
        else reject(new Error(String(outcome["grpc-message"] ?? "it ended the connection")));
      });
      const frame = Buffer.alloc(5);
      frame.writeUInt32BE(request.length, 1);
      stream.end(Buffer.concat([frame, request]));
    }).finally(() => {
      clearTimeout(timer);
      session.destroy();
    });
  }
}

function readPem(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (error) {
    throw new Error(`cannot read ${path}: ${plainReason(error)}`);
  }
}
