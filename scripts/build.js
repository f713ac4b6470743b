// Builds dist. `node scripts/build.js bundle probe` runs those steps alone.
// The plugins carry what the steps before them put in dist.
const steps = ['bundle', 'schema', 'probe', 'notices', 'types', 'plugins'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : steps;
for (const step of wanted) {
  const { build } = await import(`./build/${step}.js`);
  await build();
}
