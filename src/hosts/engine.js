// Runs before the bundles, which an old browser engine cannot even parse. So it is not bundled, and keeps to ES5.
/* global document */
(function () {
  var isRecent = typeof [].toReversed === "function";
  try {
    // Safari was the last to learn this, in 16.4.
    new RegExp("(?<=a)b");
  } catch (error) {
    isRecent = !error;
  }
  if (isRecent) return;
  document.body.innerHTML =
    '<p class="notice" role="alert">XL Pricer needs a newer browser engine than this one: Safari 16.4, Edge or ' +
    "Chrome 110, or Firefox 115. Excel for Mac uses Safari's, so update Safari or macOS. Excel for Windows uses " +
    "Microsoft Edge WebView2, so install or update that.</p>";
})();
