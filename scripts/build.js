// Builds dist. `node scripts/build.js bundle probe` runs those steps alone.
const steps = ['bundle'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : steps;
for (const step of wanted) {
  const { build } = await import(`./build/${step}.js`);
  await build();
}
