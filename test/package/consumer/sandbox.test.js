test("a sandbox starts inside a CommonJS project's jest", async () => {
  const { startSandbox } = await import('bidgate/sandbox');
  const sandbox = await startSandbox();
  try {
    const { Node } = await sandbox.client('trader').GetNode({});
    expect(Node.filter(({ type }) => type === 'Zone')).toHaveLength(8);
  } finally {
    await sandbox.close();
  }
}, 60_000);
