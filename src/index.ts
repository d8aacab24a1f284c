export async function runAction(): Promise<void> {
  const { main } = await import('./action/main.js');
  await main();
}

export async function runCli(): Promise<void> {
  const { main } = await import('./cli/main.js');
  await main(process.argv.slice(2));
}
