// A list as a CSV file, or in the clipboard.

/** @type {(name: string) => string} As in the command line's tables, a name is never a spreadsheet's formula. */
const asCell = name => (/^[=+\-@]/.test(name) && !/^[-+]\d+(\.\d+)?$/.test(name) ? `'${name}` : name);

/** @type {(memberships: [node: number, k: ?number, id: ?number][], name: string) => void} */
function downloadCsv(memberships, name) {
  const quoted = (/** @type {string} */ cell) => (/[",]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const rows = memberships.map(([node, k, id]) => `${quoted(asCell(data.names[node]))},${k ?? ''},${id ?? ''}\n`);
  download(new Blob(['node,k,communityId\n', rows.join('')], {type: 'text/csv'}), `${name}.csv`);
}

/** @type {(lines: number[][]) => Promise<boolean>} Tabs part the names. Tells whether the browser allowed it. */
async function copyNames(lines) {
  const text = lines.map(nodes => nodes.map(node => asCell(data.names[node])).join('\t')).join('\n');
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served without HTTPS has no clipboard object.
    document.addEventListener(
      'copy',
      event => {
        event.clipboardData?.setData('text/plain', text);
        event.preventDefault();
      },
      {once: true},
    );
    return document.execCommand('copy');
  }
}
