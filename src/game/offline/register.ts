// Only release pages load this module.
addEventListener("load", async () => {
  try {
    await navigator.serviceWorker.register("sw.js");
  } catch {
    // Plain HTTP, blocked storage and some frames allow no worker. The game then plays online only.
  }
});
