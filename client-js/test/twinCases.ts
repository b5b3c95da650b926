import { readFileSync } from "node:fs";
import { decodeFrame } from "../src/wire/frame";

/** Reads what TwinCases.java wrote. Run that module's tests first; bin/test does. */
export function twinCases<Case>(name: string, module = "figures/core"): Case[] {
  const file = readFileSync(new URL(`../../${module}/target/twin-cases/${name}.bin`, import.meta.url));
  const cases: Case[] = [];
  for (let at = 0; at < file.length; at += 4 + file.readUInt32BE(at)) {
    cases.push(decodeFrame(new Uint8Array(file.subarray(at + 4, at + 4 + file.readUInt32BE(at))).buffer) as Case);
  }
  if (cases.length === 0) throw new Error(`There are no cases in ${name}.`);
  return cases;
}
