// Compiles grammar/qb64.ohm.
import { readFileSync } from "node:fs";
import { grammar } from "ohm-js";

/** Gives each `k<…>` a rule of its own. Ohm instantiates a rule with parameters anew at every attempt to match it. */
function specializeKeywords(source: string): string {
  const template = /^ *k<text> = text (.*)$/m.exec(source)![1];
  const rules = new Map<string, string>();
  const body = source.replace(/\bk<(\(?"[^>]*)>/g, (_application, words: string) => {
    if (!rules.has(words)) rules.set(words, `keyword${rules.size}`);
    return rules.get(words)!;
  });
  const definitions = [...rules].map(([words, name]) => `${name} = ${words} ${template}\n`);
  return body.replace(/}\s*$/, () => `${definitions.join("")}}`);
}

/** Compiles the grammar to Ohm's recipe, which loads several times faster than text. `words` are its keywords. */
export function buildGrammar(): { recipe: string; words: string[] } {
  const source = readFileSync("grammar/qb64.ohm", "utf8");
  const parsed = grammar(specializeKeywords(source)) as unknown as { toRecipe(): string };
  return { recipe: parsed.toRecipe(), words: [...new Set(source.match(/(?<=")[A-Z_]\w+(?=")/g))] };
}
