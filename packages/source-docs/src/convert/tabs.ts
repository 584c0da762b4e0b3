import type { Element } from 'domhandler';
import { childElements, find, findAll, hasClass, lineage, names, textOf } from '../html/tree.js';
import type { Flow } from './flow.js';

const LABEL_ROWS = names('tabbed-labels tabs');
const PANEL_ROWS = names('tabbed-content blocks');
const WRAPPER_DEPTH = 3;

function isPanel({ attribs }: Element): boolean {
  return attribs.role === 'tabpanel';
}

/** The labels and the panels of the tab group whose row of labels this is. */
function groupOf(row: Element): [labels: Element[], panels: Element[]] | undefined {
  if (row.attribs.role !== 'tablist' && !hasClass(row, LABEL_ROWS)) return undefined;
  const [, parent, ...outer] = lineage(row);
  if (!parent) return undefined;
  if (row.attribs.role === 'tablist') {
    const holder = [parent, ...outer].slice(0, WRAPPER_DEPTH).find((each) => find(each, isPanel));
    // Some groups keep their panels inside the list, or lie among the panels of earlier groups.
    const all = holder ? findAll(holder, (each) => each === row || isPanel(each)) : [];
    return find(row, isPanel)
      ? undefined
      : [findAll(row, (each) => each.attribs.role === 'tab'), all.slice(all.indexOf(row) + 1)];
  }
  const panels = childElements(parent).find((each) => hasClass(each, PANEL_ROWS));
  return panels ? [findAll(row, ({ name }) => name === 'label'), childElements(panels)] : undefined;
}

/**
 * If this is the row of labels of a tab group, hands each label to its panel and returns true.
 * Every panel is then written in turn under its label.
 */
export function takeTabLabels(row: Element, flow: Flow): boolean {
  const group = groupOf(row);
  if (!group) return false;
  const [labels, panels] = group;
  labels.forEach((label, index) => {
    const { id, 'aria-controls': controls } = label.attribs;
    const named = panels.find(
      ({ attribs }) => (id && attribs['aria-labelledby'] === id) || (controls && attribs.id === controls),
    );
    const panel = named ?? panels[index];
    if (panel && !flow.page.tabLabels.has(panel)) flow.page.tabLabels.set(panel, textOf(label));
  });
  return true;
}
