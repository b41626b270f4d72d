// What every page that qbwasm writes has in common.

const STYLE = "html,body,main{height:100%;margin:0;background:#000;color:#ccc}";

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const MAIN = "<main><noscript>This program needs JavaScript.</noscript></main>\n";

/** `name` is the program's file. The empty icon keeps the browser from asking for one. */
export const documentStart = (name: string): string => `<!doctype html>
<html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name.replace(/\.[^.]*$/, ""))}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
`;
