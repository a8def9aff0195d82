// Runs in the page of a development build, and follows the changes that the server announces.

const changes = new EventSource("changes");

changes.addEventListener("reload", () => location.reload());

// New style sheets are swapped in without a reload, so that the page keeps its state.
changes.addEventListener("styles", () => {
  for (const link of document.querySelectorAll("link[rel=stylesheet]")) {
    const [file] = String(link.getAttribute("href")).split("?");
    link.setAttribute("href", `${file}?${Date.now()}`);
  }
});
