// Loaded with `node -r`. This is how a library tells that it runs in desktop VS Code.
process.versions.electron = '34.5.1';
