import * as vscode from 'vscode';

interface Page {
  title: string;
  script: string;
  style: string;
}

/** An empty page that its script builds. It may load that, its style sheet and its icons, and nothing else. */
export function webviewPage(
  webview: vscode.Webview,
  assets: vscode.Uri,
  { title, script, style }: Page,
): string {
  const address = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${address(style)}">
    <title>${title}</title>
  </head>
  <body><script nonce="${nonce}" src="${address(script)}"></script></body>
</html>`;
}
