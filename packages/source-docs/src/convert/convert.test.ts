import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { htmlSource } from '../html/source.js';
import { readHtml } from '../page/html.js';

const renderer = new MarkdownIt({ html: true });
const escaped = renderer.utils.escapeHtml;

async function convert(html, selectors = {}) {
  const source = await htmlSource(Buffer.from(html), 'text/html');
  return (await readHtml(source, new URL('https://docs.test/guide/page.html'), selectors)).content.markdown;
}

function examples(cases) {
  test.each(cases)('%s', async (_, html, markdown) => expect(await convert(html)).toBe(markdown));
}

const fence = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```'].join('\n');

describe('code', () =>
  examples([
    [
      'Pygments with inline line numbers',
      '<div class="highlight-python3"><div class="highlight"><pre><span></span><span class="linenos">1</span><span class="k">if</span> a &lt; b:\n<span class="linenos">2</span>\tpass\n</pre></div></div>',
      fence('python', 'if a < b:', '\tpass'),
    ],
    [
      'Pygments with a column of numbers',
      '<div class="language-c highlight"><table class="highlighttable"><tr><td class="linenos"><div class="linenodiv"><pre>1\n2</pre></div></td><td class="code"><div><pre><code>a;\nb;</code></pre></div></td></tr></table></div>',
      fence('c', 'a;', 'b;'),
    ],
    [
      'an unnamed column of numbers',
      '<table><tr><td><pre>7\n8</pre></td><td><pre>a\nb</pre></td></tr></table>',
      fence('', 'a', 'b'),
    ],
    [
      'Prism, with a br to a line',
      '<pre class="prism-code language-js"><code><span class="token-line"><span class="token keyword">let</span> a<br></span><span class="token-line"><span class="token plain"></span><br></span><span class="token-line">  b<br></span></code></pre><button>Copy</button>',
      fence('js', 'let a', '', '  b'),
    ],
    [
      'Shiki in VitePress',
      '<div class="language-ts"><button class="copy"></button><span class="lang">ts</span><pre class="shiki"><code><span class="line">a</span>\n<span class="line"></span>\n<span class="line diff remove">b</span></code></pre><div class="line-numbers-wrapper">1<br>2</div></div>',
      fence('ts', 'a', '', '-b'),
    ],
    [
      'lines that only a style sheet breaks',
      '<pre data-lang="go"><code><span class="line">a</span><span class="line"></span><span class="line">b</span></code></pre>',
      fence('go', 'a', '', 'b'),
    ],
    [
      'Expressive Code, with a div to a line',
      '<pre data-language="sh"><code><div class="ec-line"><div class="gutter"><div class="ln">1</div></div><div class="code">a</div></div><div class="ec-line"><div class="code">\n</div></div><div class="ec-line"><div class="code">  b</div></div></code></pre>',
      fence('sh', 'a', '', '  b'),
    ],
    [
      'highlight.js',
      '<pre><code class="hljs ruby"><span class="hljs-keyword">def</span> a</code></pre>',
      fence('ruby', 'def a'),
    ],
    [
      'Doxygen',
      '<div class="fragment"><div class="line"><span class="lineno">  1</span>int&#160;a;</div>\n<div class="line"></div>\n<div class="line">  b;</div><div class="ttc">tip</div></div>',
      fence('', 'int a;', '', '  b;'),
    ],
    [
      'two variants in one pre',
      '<pre><code class="language-mjs">import a</code><code class="language-cjs">require(a)</code></pre>',
      `${fence('js', 'import a')}\n\n${fence('js', 'require(a)')}`,
    ],
    ['a fence inside code', '<pre>```\na\n```</pre>', '````\n```\na\n```\n````'],
    [
      'tabs by role',
      '<div><div><ul role="tablist"><li role="tab">npm</li><li role="tab">Yarn</li></ul></div><div role="tabpanel"><pre>a</pre></div><div role="tabpanel" hidden><pre>b</pre></div></div>',
      `**npm**\n\n${fence('', 'a')}\n\n**Yarn**\n\n${fence('', 'b')}`,
    ],
    [
      'tabs by labels',
      '<div><input type="radio"><div class="tabbed-labels"><label>C</label><label>Go</label></div><div class="tabbed-content"><div>a</div><div>b</div></div></div>',
      '**C**\n\na\n\n**Go**\n\nb',
    ],
  ]));

describe('code that is not plainly marked', () =>
  examples([
    [
      'line numbers set apart by a style',
      '<pre><span style="user-select:none">1</span><span>c := 1</span></pre>',
      fence('', 'c := 1'),
    ],
    [
      'a diff in Expressive Code',
      '<pre><code><div class="ec-line highlight del"><div class="code">a</div></div><details><summary>2 collapsed lines</summary><div class="ec-line highlight ins"><div class="code">b</div></div></details></code></pre>',
      fence('', '-a', '+b'),
    ],
    ['lines broken by br', '<p><tt>if a:<br>\n&nbsp;&nbsp;b</tt></p>', fence('', 'if a:', '  b')],
    ['white space kept by a style', '<div style="white-space:pre">if a:\n  b</div>', fence('', 'if a:', '  b')],
    ['a Mermaid diagram', '<div class="mermaid">graph TD\nA-->B</div>', fence('mermaid', 'graph TD', 'A-->B')],
  ]));

describe('structure', () =>
  examples([
    [
      'icons in cells',
      '<table><tr><th>a</th><th>b</th><th>c</th></tr><tr><td><svg aria-label="Yes"></svg></td><td><i class="fa fa-times" aria-hidden="true"></i></td><td><span aria-hidden="true">✓</span></td></tr></table>',
      '| a | b | c |\n|---|---|---|\n| Yes | times | ✓ |',
    ],
    [
      'a table by roles',
      '<div role="table"><div role="row"><div role="columnheader">a</div><div role="columnheader">b</div></div><div role="row"><div role="cell"></div><div role="cell">2</div></div></div>',
      '| a | b |\n|---|---|\n|  | 2 |',
    ],
    ['lettered items', '<ol type="a"><li>x</li><li>y</li></ol>', '- (a) x\n- (b) y'],
    [
      'mkdocstrings members',
      '<h2 id="w.Pool" class="doc doc-heading"><span>Pool</span><span class="doc-labels"><small><code>dataclass</code></small></span></h2>',
      '## `Pool` (dataclass)<a id="w.Pool"></a>',
    ],
    [
      'words that a style sheet keeps apart',
      '<div class="flex"><span>limit</span><span>integer</span></div><span data-as="p">Click <button>Save</button> now.</span><span data-as="p">Done.</span>',
      'limit integer\n\nClick Save now.\n\nDone.',
    ],
    ['the gravest kind of a callout', '<div class="hint bg-warning">a</div>', '> **Warning**\n>\n> a'],
    [
      'content beside main',
      '<header><h1>T</h1><p>a</p></header><main>b</main><section><h2>U</h2><p>c</p></section><div>menu</div>',
      '# T\n\na\n\nb\n\n## U\n\nc',
    ],
    [
      'headings keep their place and ids',
      '<section id="s"><h2>One<a class="headerlink" href="#s">¶</a></h2><p>a</p><h3 id="t"><a href="#t">Two</a></h3></section>',
      '## One<a id="s"></a>\n\na\n\n### Two<a id="t"></a>',
    ],
    [
      'nested lists',
      '<ol start="9"><li>a<ul><li>b</li></ul></li><li><p>c</p><pre>d\n e</pre></li></ol>',
      '9. a\n   - b\n\n10. c\n\n    ```\n    d\n     e\n    ```',
    ],
    [
      'definition lists',
      '<dl><dt>-n</dt><dt>--dry</dt><dd><p>a</p><p>b</p></dd></dl>',
      '- **-n**, **--dry**: a\n\n  b',
    ],
    [
      'signatures',
      '<h1>T</h1><dl class="py class"><dt class="sig" id="m.C"><em>class </em><span class="sig-name">C</span>(<em>*a</em>)<a class="reference" href="x.html"><span class="viewcode-link">[source]</span></a></dt><dd><dl><dt class="sig" id="m.C.f">f()</dt><dd>b</dd></dl></dd></dl>',
      '# T\n\n## `class C(*a)`<a id="m.C"></a>\n\n### `f()`<a id="m.C.f"></a>\n\nb',
    ],
    [
      'Javadoc members',
      '<ul><li><section><h3>get</h3><div class="member-signature">public&nbsp;<a href="T.html">T</a> get(int&nbsp;i)</div></section></li></ul>',
      `### get\n\n${fence('java', 'public T get(int i)')}`,
    ],
    [
      'rustdoc members',
      '<section id="method.new"><span>1.0 · <a class="src" href="s.html">source</a></span><h4 class="code-header">fn <a href="#method.new">new</a>() -&gt; Rc&lt;T&gt;</h4></section>',
      '#### `fn new() -> Rc<T>`<a id="method.new"></a>\n\n1.0',
    ],
    [
      'tables',
      '<table><caption>T</caption><tr><th>a</th><th>b</th></tr><tr><td><code>x|y</code></td><td><p>1</p><p>2</p></td></tr></table>',
      '**T**\n\n| a | b |\n|---|---|\n| `x\\|y` | 1<br>2 |',
    ],
    [
      'spanning cells',
      '<table><tr><th>a</th><th>b</th><th>c</th></tr><tr><td rowspan="2">r</td><td>1</td><td>2</td></tr><tr><td colspan="2">3</td></tr></table>',
      '| a | b | c |\n|---|---|---|\n| r | 1 | 2 |\n| r | 3 | 3 |',
    ],
    [
      'a table with code blocks',
      '<table><tr><th>Name</th><th>Use</th></tr><tr><td>a</td><td><pre>f(\n 1)</pre></td></tr></table>',
      '- **Name:** a\n\n  **Use:**\n\n  ```\n  f(\n   1)\n  ```',
    ],
    ['a layout table', '<table><tr><td><h2>a</h2><p>b</p></td><td><p>c</p></td></tr></table>', '## a\n\nb\n\nc'],
    [
      'a titled admonition',
      '<div class="admonition danger"><p class="admonition-title">Hot</p><p>a</p></div>',
      '> **Danger: Hot**\n>\n> a',
    ],
    ['an admonition that only its class names', '<div class="warning">a</div>', '> **Warning**\n>\n> a'],
    [
      'an AsciiDoc admonition',
      '<div class="admonitionblock tip"><table><tr><td class="icon"><div class="title">Tip</div></td><td class="content">a</td></tr></table></div>',
      '> **Tip**\n>\n> a',
    ],
    [
      'footnotes',
      '<p>a<sup><a href="#fn1">1</a></sup></p><ol><li id="fn1">b <a href="#r">↩</a></li></ol>',
      'a<sup>[1](#fn1)</sup>\n\n1. <a id="fn1"></a>b',
    ],
    ['a card', '<a href="b.html"><h3>B</h3><p>about</p></a>', '### [B](https://docs.test/guide/b.html)\n\nabout'],
    [
      'a section about menus',
      '<div class="section" id="menu"><h2>Menu</h2><ul><li><a href="b.html">Long link text</a></li></ul></div>',
      '## Menu<a id="menu"></a>\n\n- [Long link text](https://docs.test/guide/b.html)',
    ],
  ]));

describe('text', () =>
  examples([
    [
      'links and images',
      '<base href="/v2/"><p><a href="a b(1).html#x">a</a> <a href="javascript:go()">b</a> <img alt="c" src="c.png"> <img alt="d" src="data:,x"></p>',
      '[a](https://docs.test/v2/a%20b%281%29.html#x) b ![c](https://docs.test/v2/c.png) d',
    ],
    [
      'text that looks like Markdown',
      '<p>1. a_b *c* &lt;T&gt; [d](e) f[0]</p>',
      '1\\. a_b \\*c\\* \\<T> [d\\](e) f[0]',
    ],
    [
      'KaTeX',
      '<span class="katex"><span class="katex-mathml"><math><semantics><mi>x</mi><annotation encoding="application/x-tex">x_1</annotation></semantics></math></span><span class="katex-html">x1</span></span>',
      '$x_1$',
    ],
    [
      'MathJax',
      '<p><script type="math/tex">α<b</script></p><div class="math">\\[a^2\\]</div>',
      `$α< b$\n\n${fence('math', 'a^2')}`,
    ],
    ['MathML', '<math><mfrac><mn>1</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></math>', '$\\frac{1}{x^{2}}$'],
    ['a few characters outside ASCII', `<p>${'a '.repeat(3000)}“é” 😀</p>`, `${'a '.repeat(3000)}“é” 😀`],
    [
      'unclosed tags',
      '<UL><LI>a<P>b<LI><B>c</UL></B><TABLE><TR><TH>d<TH>e<TR><TD>1<TD>2</TABLE><H2>f</H3><P>g',
      '- a\n\n  b\n\n- **c**\n\n| d | e |\n|---|---|\n| 1 | 2 |\n\n## f\n\ng',
    ],
    ['anchors closed as in XHTML', '<h2><a name="x"/>a</h2><p>b</p>', '## a<a id="x"></a>\n\nb'],
  ]));

describe('finding the content', () => {
  test.each([
    ['main', '<div>menu</div><main><p>a</p><footer>edit</footer></main>'],
    ['a role', '<div>menu</div><div role="main"><div role="navigation">crumbs</div>a</div>'],
    ["a generator's container", '<main><div>version 2</div><div class="theme-doc-markdown">a</div></main>'],
    [
      'Doxygen',
      '<div id="top">menu</div><div class="header">T</div><div class="contents">a</div><address>by</address>',
    ],
    ['DocBook', '<div class="navheader">Prev</div><div class="sect1">a</div><div class="navfooter">Next</div>'],
  ])('by %s', async (_, html) => expect(await convert(html)).toBe('a'));

  test("by the user's selectors", async () => {
    const html = '<main>menu <div id="doc"><p>a <code>b</code></p><div class="bb">c<br>  d</div></div></main>';
    expect(await convert(html, { main_content: '.none, #doc, main', code_blocks: 'div.bb, code' })).toBe(
      `<a id="doc"></a>a \`b\`\n\n${fence('', 'c', '  d')}`,
    );
  });

  test('refuses endless nesting', () =>
    expect(convert('<div>'.repeat(100_000))).rejects.toThrow('nested more than 2000 deep'));
});

describe('whatever the markup', () => {
  const text = fc
    .array(fc.constantFrom(...'ab1 `*_[]()<>\\&#!|~-+=.:'), { minLength: 1, maxLength: 6 })
    .map((parts) => escaped(parts.join('')));
  const wrapped = (tags, inner) =>
    fc.tuple(fc.constantFrom(...tags), inner).map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`);
  const several = (part) => fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  const word = fc.oneof(text, wrapped(['em', 'strong', 'code', 'span'], text));
  const line = several(fc.oneof(word, wrapped(['em', 'b', 'a href="x"'], several(word))));
  const { block } = fc.letrec((tie) => ({
    block: fc.oneof(
      { maxDepth: 3 },
      wrapped(['p', 'h2'], line),
      wrapped(
        ['pre'],
        several(fc.oneof(text, fc.constantFrom('\nx', '\n\n  x', '\n\tx', '\n```\nx'))).map((code) => `x${code}x`),
      ),
      line.map((cell) => `<table><tr><th>h</th><th>i</th></tr><tr><td>${cell}</td><td>j</td></tr></table>`),
      wrapped(['ul', 'ol'], several(wrapped(['li'], several(tie('block'))))),
      wrapped(['blockquote', 'div'], several(tie('block'))),
    ),
  }));
  const visible = (html) => html.replace(/<[^>]*>|\s/g, '');
  const codeBlocks = (html) => [...html.matchAll(/<pre>(?:<code>)?([^<]*?)\n?</g)].map(([, code]) => code);

  test('the Markdown renders to the same characters and the same code', () =>
    fc.assert(
      fc.asyncProperty(several(block), async (html) => {
        const rendered = renderer.render(await convert(html));
        expect(visible(rendered)).toBe(visible(html));
        expect(codeBlocks(rendered)).toEqual(codeBlocks(html));
      }),
    ));

  test('no word of tag soup is lost', () => {
    const tag = fc.constantFrom(
      ...'p div b a ul li ol dl dt dd table tr td th caption pre code h2 blockquote summary br'.split(' '),
    );
    const piece = fc.oneof(
      tag.map((name) => `<${name}>`),
      tag.map((name) => `</${name}>`),
      fc.constant('WORD'),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (pieces) => {
        const words = [];
        const markdown = await convert(
          pieces.join('').replaceAll('WORD', () => ` w${words.push(`w${words.length + 1}x`)}x `),
        );
        for (const each of words) expect(markdown).toContain(each);
      }),
    );
  });
});
