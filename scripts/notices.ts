// The notices for other people's work that a bundle holds.
import { readdirSync, readFileSync } from "node:fs";

/** Its standard library is linked into the runtime. */
const ALWAYS_INCLUDED = ["node_modules/assemblyscript"];

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => `\n\`\`\`\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n\`\`\`\n`);
  return `\n## ${name} ${version} (${license})\n${texts.join("")}`;
}

/** `inputs` are the paths of the bundled files. */
export function noticesFor(inputs: string[]): string {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...ALWAYS_INCLUDED, ...folders])].sort().map(noticeOf);
  return readFileSync("NOTICES.md", "utf8") + notices.join("");
}
