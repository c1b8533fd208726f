export async function main(_args: string[]): Promise<number> {
  console.error("as2ts: the commands are not built yet");
  return 2;
}
