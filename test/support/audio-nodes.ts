/**
 * Follows the live audio nodes of a page through Chromium's DevTools protocol, from before it makes any.
 * The returned function counts, by type, those that survive a collection.
 */
export async function watchAudioNodes(page) {
  const session = await page.context().newCDPSession(page);
  const offline = new Set();
  const types = new Map();
  session.on('WebAudio.contextCreated', ({ context }) => {
    if (context.contextType === 'offline') offline.add(context.contextId);
  });
  session.on('WebAudio.audioNodeCreated', ({ node }) => {
    if (!offline.has(node.contextId)) types.set(node.nodeId, node.nodeType);
  });
  session.on('WebAudio.audioNodeWillBeDestroyed', ({ nodeId }) => types.delete(nodeId));
  await session.send('WebAudio.enable');
  return async () => {
    await session.send('HeapProfiler.collectGarbage');
    const counts = {};
    for (const type of types.values()) counts[type] = (counts[type] ?? 0) + 1;
    return counts;
  };
}
