/** By the keyword that each begins with. The label is what the list of completions shows. */
export const SNIPPETS: Partial<Record<string, { label: string; body: string }[]>> = {
  set: [
    { label: 'set … = 1..n', body: 'set ${1:Items} = 1..${2:10};' },
    { label: 'set … = {…}', body: 'set ${1:Items} = {"${2:a}", "${3:b}"};' },
    { label: 'set … from file', body: 'set ${1:Items} from "$2" column "$3";' },
  ],
  graph: [
    { label: 'graph … = {…}', body: 'graph ${1:Roads} ${2|undirected,directed|} = {("${3:A}", "${4:B}")};' },
    { label: 'graph … from file', body: 'graph ${1:Roads} ${2|undirected,directed|} from "$3" columns "$4", "$5";' },
  ],
  param: [
    { label: 'param … = […]', body: 'param ${1:cost}[${2:Items}] = [$3];' },
    { label: 'param … from column', body: 'param ${1:cost}[${2:Items}] from column "$3";' },
  ],
  var: [
    { label: 'var … binary', body: 'var ${1:x}[${2:Items}] binary;' },
    { label: 'var … real', body: 'var ${1:amount}[${2:Items}] real in ${3:0}..${4:10};' },
    { label: 'var … integer', body: 'var ${1:x}[${2:Items}] integer in ${3:0}..${4:10};' },
    { label: 'var … path', body: 'var ${1:route}[${2:Roads}] path from ${3:"A"} to ${4:"B"};' },
    { label: 'var … tree', body: 'var ${1:network}[${2:Links}] tree;' },
  ],
  let: [
    { label: 'let … = sum', body: 'let ${1:load}[${2:m} in ${3:Machines}] = sum(${4:j} in ${5:Jobs}) ${6:x}[$4, $2];' },
  ],
  maximize: [
    { label: 'maximize … sum', body: 'maximize ${1:Profit}: sum(${2:i} in ${3:Items}) ${4:profit}[$2] * ${5:x}[$2];' },
  ],
  minimize: [
    { label: 'minimize … sum', body: 'minimize ${1:Cost}: sum(${2:i} in ${3:Items}) ${4:cost}[$2] * ${5:x}[$2];' },
  ],
  constraint: [
    {
      label: 'constraint … sum',
      body: 'constraint ${1:limit}: sum(${2:i} in ${3:Items}) ${4:cost}[$2] * ${5:x}[$2] <= ${6:100};',
    },
    { label: 'constraint … for each', body: 'constraint ${1:each}(${2:i} in ${3:Items}): ${4:x}[$2] <= ${5:1};' },
  ],
  solution: [{ label: 'solution … = {…}', body: 'solution ${1:plan} = {$2};' }],
  adjacency: [
    {
      label: 'adjacency { move … }',
      body: 'adjacency {\n\tmove(i in ${1:Items}, j in $1 where i != j): drop ${2:x}[i] add $2[j];\n}',
    },
  ],
  event: [
    { label: 'event … each item fails', body: 'event ${1:lose}(${2:i} in ${3:Items}): ${4:x}[$2] = 0;' },
    { label: 'event { change … }', body: 'event ${1:cut} {\n\tchange ${2:budget} = ${3:0.9} * $2;\n}' },
  ],
  representation: [
    {
      label: 'representation { … }',
      body: 'representation { size ${1:3}; quality ${2|coverage,uniformity,epsilon|}; robustness ${3:epsilon}; }',
    },
  ],
  electre: [
    {
      label: 'electre { … }',
      body: [
        'electre {',
        'lambda ${1:0.65};',
        'criterion efficiency weight 1;',
        'criterion epsilon weight 1;',
        'category Low = (${2:1, 1.3});',
        'category Medium = (${3:3, 1.2});',
        'category High = (${4:5, 1.1});\n}',
      ].join('\n\t'),
    },
  ],
  sum: [{ label: 'sum(… in …)', body: 'sum(${1:i} in ${2:Items}) $0' }],
};

/** A snippet's text with each placeholder at its default, or at its first choice. */
export function withoutPlaceholders(body: string): string {
  const defaults = new Map<string, string>();
  return body.replace(
    /\$(\d+)|\$\{(\d+)(?::([^}]*)|\|([^,|]*)[^}]*)\}/g,
    (_, bare?: string, ...[stop, text, choice]: string[]) => {
      if (bare === undefined) defaults.set(stop, text ?? choice);
      return defaults.get(bare ?? stop) ?? '';
    },
  );
}
