import type { Document, Element, ParentNode } from 'domhandler';
import { isElement, names } from './tree.js';

/** The elements that later steps ask about, gathered in one pass because pages can be huge. */
export interface Survey {
  /** Anchors, image-map areas and frames. */
  readonly links: Element[];
  /** `title`, `base`, `meta`, `link` and `script`. */
  readonly metadata: Element[];
  /** Elements that could be the main content, or its title. */
  readonly landmarks: Element[];
}

const LINKS = names('a area frame iframe');
const METADATA = names('title base meta link script');
const LANDMARKS = names('body main article h1');
const LANDMARK_NAME = /content|-doc\b|body|title/i;

export function surveyPage(document: Document): Survey {
  const survey: Survey = { links: [], metadata: [], landmarks: [] };
  const visit = (parent: ParentNode): void => {
    for (const node of parent.children) {
      if (!isElement(node) || node.name === 'svg') continue;
      if (LINKS.has(node.name)) survey.links.push(node);
      else if (METADATA.has(node.name)) survey.metadata.push(node);
      else if (couldBeLandmark(node)) survey.landmarks.push(node);
      visit(node);
    }
  };
  visit(document);
  return survey;
}

function couldBeLandmark({ name, attribs }: Element): boolean {
  if (name !== 'div' && name !== 'section' && name !== 'td') return LANDMARKS.has(name);
  const { role, itemprop, id = '', class: classes = '' } = attribs;
  return role === 'main' || itemprop !== undefined || LANDMARK_NAME.test(id) || LANDMARK_NAME.test(classes);
}
