/**
 * A FileSystem of these files, given by absolute path. The object can be changed later.
 * `links` maps a path to the one that it leads to, and `ignoreCase` makes the disk a Mac's.
 */
export function memoryFiles(contents, { links = {}, ignoreCase = false } = {}) {
  const namesIn = (folder) => {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    const below = Object.keys(contents).filter((path) => path.startsWith(prefix));
    return [...new Set(below.map((path) => path.slice(prefix.length).replace(/\/.*/, '/')))];
  };
  const realPath = (path) =>
    path.split('/').reduce((folder, name) => {
      const spellings = ignoreCase ? namesIn(folder).map((each) => each.replace('/', '')) : [];
      const next = `${folder}/${spellings.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name}`;
      return links[next] ?? next;
    });
  return {
    read(path) {
      const content = contents[realPath(path)];
      return content === undefined ? undefined : Buffer.from(content);
    },
    list: (folder) => namesIn(realPath(folder)),
    realPath,
  };
}
