// Explains a failure to start. It is a classic script in old syntax, apart from the bundle, so that
// it runs where the bundle cannot. The game removes #startup once it can speak for itself.
(function () {
  function explain(cause) {
    const message = document.getElementById("startup");
    if (!message || message.className === "failed") return;
    message.className = "failed";
    message.querySelector("h1").textContent = "The game could not start";
    message.querySelector("samp").textContent = cause;
  }

  addEventListener("error", function (event) {
    if (event.message) explain(event.message);
    else if (event.target.src) explain(event.target.src + " or a file that it needs did not load.");
  }, true);
  addEventListener("unhandledrejection", function (event) {
    explain(String(event.reason));
  });
})();
