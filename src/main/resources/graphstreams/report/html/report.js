"use strict";
// Adds sorting and searching to the tables. The page reads without it, and it writes only text.
(() => {
  const SEARCH_FROM = 8;
  const collator = new Intl.Collator("en", { numeric: true });

  // The figure that a cell starts with, such as 1,200 or <0.1% or 3e-7; NaN if there is none.
  const figure = (text) => {
    const bare = text.replace(/^[<>]/, "").replace(/,/g, "").replace("∞", "Infinity");
    return parseFloat(bare);
  };

  const sort = (table, head, column) => {
    const down = head.getAttribute("aria-sort")
      ? head.getAttribute("aria-sort") === "ascending"
      : head.classList.contains("number");
    const text = (row) => row.cells[column].textContent;
    const order = head.classList.contains("number")
      ? (a, b) => figure(text(a)) - figure(text(b)) || 0
      : (a, b) => collator.compare(text(a), text(b));
    const blank = (row) => head.classList.contains("number") && Number.isNaN(figure(text(row)));
    const rows = [...table.rows].slice(1);
    rows.sort((a, b) => blank(a) - blank(b) || (down ? order(b, a) : order(a, b)));
    rows.forEach((row) => row.parentNode.append(row));
    [...table.rows[0].cells].forEach((cell) => cell.removeAttribute("aria-sort"));
    head.setAttribute("aria-sort", down ? "descending" : "ascending");
  };

  const addSearch = (table) => {
    const box = document.createElement("input");
    const count = document.createElement("small");
    box.type = "search";
    box.placeholder = "Search this table";
    box.setAttribute("aria-label", box.placeholder);
    box.addEventListener("input", () => {
      const words = box.value.toLowerCase().split(/\s+/);
      const rows = [...table.rows].slice(1);
      for (const row of rows) {
        const text = row.textContent.toLowerCase();
        row.hidden = !words.every((word) => text.includes(word));
      }
      const shown = rows.filter((row) => !row.hidden).length;
      count.textContent = box.value ? `${shown} of ${rows.length} rows` : "";
    });
    table.before(box, count);
  };

  for (const table of document.querySelectorAll("table")) {
    if (table.rows.length < 3 || !table.querySelector("th")) {
      continue;
    }
    [...table.rows[0].cells].forEach((head, column) => {
      const button = document.createElement("button");
      button.textContent = head.textContent;
      button.title = "Sort by this column";
      button.addEventListener("click", () => sort(table, head, column));
      head.replaceChildren(button);
    });
    if (table.rows.length > SEARCH_FROM && !table.closest(".beside")) {
      addSearch(table);
    }
  }
})();
