import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";

export function checkFirewall(_document: Sifted<ProfileDocument>, _report: Report): void {}
