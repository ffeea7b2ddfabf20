/** The bundler and the test runner both give the file's text for this suffix. */
declare module '*?raw' {
  const text: string;
  export default text;
}
