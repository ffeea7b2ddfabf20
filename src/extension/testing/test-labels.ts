const TEST_LABEL = /^(?:\s+(?=\S+:))?(test_[\w.]*)(?=[:\s;]|$):?\s*([^\s;]*)/i;
const NOT_CODE = /^(?:equ|set|=|macro|struct|f[cdq]b|fc[cnsv]|rm[bdq]|zm[bdq]|rzb|bsz|fill|includebin)$/i;

/** The tests that show in a file's text, with lines from 0. A run then goes by what really assembles. */
export function testLabels(text: string): { name: string; line: number }[] {
  return text.split('\n').flatMap((written, line) => {
    const match = TEST_LABEL.exec(written);
    return match && !NOT_CODE.test(match[2]) ? { name: match[1], line } : [];
  });
}
