/**
 * Returns a function that gives `parent` one child for each item, and makes afresh only those whose item has
 * changed. A drag changes one map, and may have 255 others beside it.
 */
export function redrawer<Item>(
  parent: Element,
  make: (item: Item) => Element,
): (items: readonly Item[]) => void {
  let shown: string[] = [];
  return (items) => {
    const wanted = items.map((item) => JSON.stringify(item));
    while (parent.children.length > items.length) parent.lastElementChild?.remove();
    items.forEach((item, i) => {
      if (i >= shown.length) parent.append(make(item));
      else if (wanted[i] !== shown[i]) parent.children[i].replaceWith(make(item));
    });
    shown = wanted;
  };
}
