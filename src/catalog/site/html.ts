/** Markup that is known to be safe. Anything else that goes into a page is text. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | false | undefined | readonly Content[];

export function html(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.map((literal, index) => literal + render(values[index])).join(""));
}

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === "string") return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return content ? content.map(render).join("") : "";
}

const STYLE = new Markup(`
:root { color-scheme: light dark; --line: #8884; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
.table { overflow: auto; max-height: 85vh; }
table { border-collapse: collapse; }
th, td { text-align: left; vertical-align: top; padding: .3rem .8rem .3rem 0; border-bottom: 1px solid var(--line); }
thead th { position: sticky; top: 0; background: Canvas; }
tbody th { font-weight: normal; white-space: nowrap; }
tbody tr:hover { background: #8881; }
code, pre { font: .9em ui-monospace, monospace; overflow-wrap: anywhere; }
pre { overflow: auto; }
.mark { font-size: .8em; border: 1px solid; border-radius: .3em; padding: 0 .4em; margin-right: .3em; white-space: nowrap; }
.notice { border-left: 4px solid #d80; padding-left: .8rem; }
`);

export function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
${body}
</html>
`.text;
}

/** The first cell of each row heads it. */
export function table(headings: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const row = ([first, ...rest]: readonly Content[]): Markup =>
    html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>\n`;
  const head = headings.map((heading) => html`<th scope="col">${heading}</th>`);
  return html`<div class="table"><table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${rows.map(row)}</tbody></table></div>`;
}
