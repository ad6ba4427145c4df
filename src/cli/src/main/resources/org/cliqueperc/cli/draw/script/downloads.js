// Hands a file to the browser.

/** @type {(content: Blob, name: string) => void} The file's name starts with the graph's. */
function download(content, name) {
  const address = URL.createObjectURL(content);
  html('a', {href: address, download: `${data.title.replace(/(\.\w{1,8}){1,2}$/, '')}-${name}`}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @type {(view: View, community: ?Community) => string} */
const fileNameOf = (view, community) =>
  (view.k === null ? 'best' : `k${view.k}`) + (community ? `-community${community.id}` : '');
