import * as vscode from 'vscode';

/** The page is built by webview/memory/main.ts. It may load that script and its style sheet, and nothing else. */
export function memoryPage(webview: vscode.Webview, assets: vscode.Uri): string {
  const address = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${address('memory.css')}">
    <title>Memory</title>
  </head>
  <body><script nonce="${nonce}" src="${address('memory.js')}"></script></body>
</html>`;
}
