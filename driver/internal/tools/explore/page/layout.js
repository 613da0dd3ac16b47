// The parts of the explorer that are the same for every program.

export const LAYOUT = `
<header>
  <h1></h1>
  <div class="group">
    <button id="previous-pass" title="Previous pass ([)" aria-label="Previous pass">←</button>
    <span id="pass-count"></span>
    <button id="next-pass" title="Next pass (])" aria-label="Next pass">→</button>
  </div>
  <div class="group">
    <button aria-controls="passes" title="Fold or unfold the list of passes (1)">Passes</button>
    <button aria-controls="program" title="Fold or unfold the source (2)">Source</button>
    <button aria-controls="explanation" title="Fold or unfold the explanation (3)">Explanation</button>
    <button aria-controls="flow" title="Fold or unfold the flow graph, where there are basic blocks (4)">Graph</button>
  </div>
  <label>Show <select id="only"></select></label>
  <button id="theme" title="Switch between light and dark (t)">Theme</button>
  <button id="help" popovertarget="keys" title="Keys (?)">Keys</button>
  <dl id="keys" popover>
    <dt>[ ] or arrows<dd>the previous or the next pass
    <dt>Shift + arrow<dd>the same, past those that changed nothing
    <dt>s b a<dd>put a cursor in the source, Before or After; the arrows then move it
    <dt>g<dd>go to the flow graph; the arrows then choose a block, and Enter goes to its code
    <dt>click, Enter<dd>follow an expression or a variable; again, the expression around it
    <dt>Esc<dd>stop following
    <dt>n p<dd>the next or the previous place that is lit, or else changed
    <dt>l<dd>unfold or fold all library code
    <dt>1 2 3 4<dd>fold or unfold the passes, the source, the explanation, the flow graph
    <dt>t<dd>light or dark
  </dl>
  <pre id="complaint" class="messages" role="alert" hidden></pre>
</header>

<nav id="passes" aria-label="Passes"></nav>

<aside id="program">
  <h3>Source</h3>
  <div id="source" class="pane" role="group" aria-label="Source" tabindex="0"></div>
</aside>

<main>
  <div id="heading"></div>
  <div id="before" class="pane" role="group" aria-label="Before the pass" tabindex="0" hidden></div>
  <div id="sides" class="pane" role="group" aria-label="The code at this pass" tabindex="0"></div>
</main>

<aside id="flow">
  <h3>Flow graph <code id="graph-name"></code></h3>
  <div id="graph" role="listbox" aria-label="Basic blocks" tabindex="0"></div>
  <p id="legend">Under each label is what is live there. A dashed arrow closes a loop.</p>
</aside>

<section id="explanation" aria-label="Explanation"></section>

<footer>
  <p id="status" role="status">Loading…</p>
  <div id="places" class="group" hidden>
    <span id="place-count"></span>
    <button id="previous" title="Previous (p)" aria-label="Previous place">▲</button>
    <button id="next" title="Next (n)" aria-label="Next place">▼</button>
  </div>
</footer>
`;
