/** A FileSystem of these files, given by absolute path. The object can be changed later. */
export function memoryFiles(contents) {
  return {
    read(path) {
      const content = contents[path];
      return content === undefined ? undefined : Buffer.from(content);
    },
    list(folder) {
      const prefix = folder.endsWith('/') ? folder : `${folder}/`;
      const below = Object.keys(contents).filter((path) => path.startsWith(prefix));
      return [...new Set(below.map((path) => path.slice(prefix.length).replace(/\/.*/, '/')))];
    },
  };
}
