import * as vscode from 'vscode';

/** The page is built by webview/main.ts. It may load that script, its style sheet and its icons, and nothing else. */
export function screenPage(webview: vscode.Webview, assets: vscode.Uri): string {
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
    <link rel="stylesheet" href="${address('style.css')}">
    <title>Screen</title>
  </head>
  <body><script nonce="${nonce}" src="${address('main.js')}"></script></body>
</html>`;
}
