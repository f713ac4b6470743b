import { Html, html } from '../markup/html.js';
import type { Compiler } from '../model/types.js';
import { isHidden, Page } from '../pages/page.js';

/** Puts each file that has a title in the frame that all pages share. */
export const framePages: Compiler = (files, site) => {
  const hidden = site.contexts.some(({ beans }) => beans.some(isHidden));
  return files.flatMap((file) => {
    if (file.title === undefined) return [];
    const { href } = new Page(site, file.path);
    const body = new Html(typeof file.content === 'string' ? file.content : new TextDecoder().decode(file.content));
    const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="spring-dump">
<title>${file.title === site.title ? site.title : `${file.title} · ${site.title}`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${href('assets/site.css')}">
<script src="${href('assets/site.js')}"></script>
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header>
<a class="home" href="${href('index.html')}">${site.title}</a>
<div class="search" role="search"><input id="search" type="search" aria-label="Search" aria-controls="results" placeholder="Search names, classes and values ( / )" autocomplete="off" spellcheck="false"><div id="results" hidden></div></div>
${hidden && html`<label class="toggle"><input id="infrastructure" type="checkbox" autocomplete="off"> Show infrastructure</label>`}
</header>
<main id="main">
${body}
</main>
</body>
</html>
`;
    return [{ path: file.path, content: page.text, search: file.search }];
  });
};
