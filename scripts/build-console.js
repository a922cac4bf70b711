import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['console/main.tsx', 'console/index.html'],
  loader: { '.html': 'copy' },
  outdir: 'dist/console',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  logLevel: 'warning',
});
