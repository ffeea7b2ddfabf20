import * as vscode from 'vscode';

interface Page {
  title: string;
  script: string;
  style: string;
}

/** A tab that keeps its page while hidden. */
export function createPanel(
  viewType: string,
  place: { viewColumn: vscode.ViewColumn; preserveFocus?: boolean },
  extensionUri: vscode.Uri,
  page: Page,
): vscode.WebviewPanel {
  const panel = vscode.window.createWebviewPanel(viewType, page.title, place, {
    ...optionsFor(extensionUri),
    retainContextWhenHidden: true,
  });
  panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
  loadPage(panel.webview, extensionUri, page);
  return panel;
}

export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri, page: Page): void {
  webview.options = optionsFor(extensionUri);
  webview.html = html(webview, assetsIn(extensionUri), page);
}

function optionsFor(extensionUri: vscode.Uri): vscode.WebviewOptions {
  return { enableScripts: true, localResourceRoots: [assetsIn(extensionUri)] };
}

function assetsIn(extensionUri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
}

/** An empty page that its script builds. It may load that, its style sheet and its icons, and nothing else. */
function html(webview: vscode.Webview, assets: vscode.Uri, { title, script, style }: Page): string {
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
