grammar Moip

entry ModelFile:
    (statements+=Statement | ';')*;

Statement:
    SetDeclaration | GraphDeclaration | ParamDeclaration | VariableDeclaration | LetDeclaration |
    ObjectiveDeclaration | ConstraintDeclaration | SolutionDeclaration | AdjacencyStatement | StretchStatement |
    ReferenceStatement | EventDeclaration | RecoveryStatement | MapStatement | RepresentationBlock | ElectreBlock;

// Sets and data

SetDeclaration:
    'set' name=Name
    ( ('[' indices+=Dimension (',' indices+=Dimension)* ','? ']')? '=' value=Union
    | distinct?='distinct' 'from' file=TextLiteral ('sheet' sheet=TextLiteral)? 'column' column=TextLiteral
    | 'from' file=TextLiteral ('sheet' sheet=TextLiteral)?
      ( 'column' column=TextLiteral
      | 'columns' first=TextLiteral ('to' last=TextLiteral | (',' others+=TextLiteral)+) ) )
    ';';

GraphDeclaration:
    'graph' name=Name direction=('directed' | 'undirected')
    ( '=' value=SetLiteral
    | 'from' file=TextLiteral ('sheet' sheet=TextLiteral)? 'columns' tail=TextLiteral ',' head=TextLiteral )
    ';';

ParamDeclaration:
    'param' name=Name ('[' indices+=Dimension (',' indices+=Dimension)* ','? ']')? text?='text'?
    ( '=' value=Expression
    | 'from'
      ( file=TextLiteral ('sheet' sheet=TextLiteral)?
        ('column' column=TextLiteral ('by' keys+=TextLiteral (',' keys+=TextLiteral)*)? | 'row' row=TextLiteral)?
      | 'column' column=TextLiteral )
      ( 'default' fallback=Addition ('decimal' decimal=TextLiteral)?
      | 'decimal' decimal=TextLiteral ('default' fallback=Addition)? )? )
    ';';

Dimension infers Index:
    ((name=Name | '(' parts+=Part (',' parts+=Part)+ ')') 'in')? set=Union;

Binding infers Index:
    (name=Name | '(' parts+=Part (',' parts+=Part)+ ')') 'in' set=Union;

// It names one part of a tuple or one end of an edge, and has no set of its own.
Part infers Index:
    name=Name;

Loop:
    '(' indices+=Binding (',' indices+=Binding)* ','? ('where' filter=Expression)? ')';

// The programme

VariableDeclaration:
    'var' name=Name ('[' indices+=Dimension (',' indices+=Dimension)* ','? ('where' filter=Expression)? ']')?
    ( kind='binary'
    | kind=('integer' | 'real') ('in' lower=Addition '..' upper=Addition)?
    | kind='path' 'from' source=Addition 'to' target=Addition
    | kind='tree' )
    ('failure' failure=Addition)? auxiliary?='auxiliary'? ';';

LetDeclaration:
    'let' name=Name ('[' indices+=Dimension (',' indices+=Dimension)* ','? ('where' filter=Expression)? ']')?
    '=' value=Expression ';';

ObjectiveDeclaration:
    sense=('maximize' | 'minimize' | 'maximise' | 'minimise') name=Name loop=Loop? ('step' step=Addition)? ':'
    value=Expression ';';

ConstraintDeclaration:
    ('constraint' | 'subject' 'to') name=Name loop=Loop? ':' value=Expression ';';

// The analysis

SolutionDeclaration:
    'solution' name=Name '='
    ( '{' (entries+=SolutionEntry (',' entries+=SolutionEntry)* ','?)? '}'
    | variable=WholeVariable 'from'
      ( file=TextLiteral ('sheet' sheet=TextLiteral)?
        ('column' column=TextLiteral ('by' keys+=TextLiteral (',' keys+=TextLiteral)*)? | 'row' row=TextLiteral)?
      | 'column' column=TextLiteral )
      ('decimal' decimal=TextLiteral)? )
    ';';

WholeVariable infers NameUse:
    name=Name;

SolutionEntry:
    variable=NameUse ('=' value=Addition)?;

AdjacencyStatement:
    'adjacency'
    ( ( kind=('swap' | 'flip' | 'exchange' | 'pivot')
      | kind='distance' size=Addition
      | kind='cycle' ('up' 'to' size=Addition)? )
      ('order' order=Addition)? ';'
    | '{' moves+=Move* '}' ('order' order=Addition ';'?)? );

Move:
    'move' loop=Loop? ':'
    ('drop' drops+=NameUse (',' drops+=NameUse)* ','?)? ('add' adds+=NameUse (',' adds+=NameUse)* ','?)? ';';

StretchStatement:
    'stretch' choice=Name ';';

ReferenceStatement:
    'reference' '(' values+=Addition (',' values+=Addition)* ','? ')' ';';

EventDeclaration:
    'event' name=Name loop=Loop? ('weight' weight=Addition)? (':' value=Expression ';' | '{' clauses+=Clause* '}');

Clause:
    Change | Require | Waive | Keep;

Change:
    'change' loop=Loop? target=NameUse '=' value=Value ';';

Require:
    'require' loop=Loop? value=Expression ';';

Waive:
    'waive' loop=Loop? name=Name ('[' keys+=Value (',' keys+=Value)* ','? ']')? ';';

Keep:
    'keep' loop=Loop? (atLeast?='at' 'least')? target=NameUse ';';

RecoveryStatement:
    'recovery' value=Addition ';';

MapStatement:
    'map' set=NameUse 'at' east=NameUse ',' north=NameUse ';';

RepresentationBlock:
    {infer RepresentationBlock} 'representation' '{' settings+=RepresentationSetting* '}';

RepresentationSetting:
    ( key='size' value=Addition
    | key=('quality' | 'robustness' | 'norm') choice=Name
    | key=('normalize' | 'normalise') ) ';';

ElectreBlock:
    {infer ElectreBlock} 'electre' '{' (lambdas+=Lambda | criteria+=Criterion | categories+=Category)* '}';

Lambda:
    'lambda' value=Addition ';';

Criterion:
    'criterion' name=Name ('[' keys+=Value (',' keys+=Value)* ','? ']')? settings+=CriterionSetting* ';';

CriterionSetting:
    key=('weight' | 'indifference' | 'preference' | 'veto') value=Addition;

Category:
    'category' name=Name '=' '(' values+=Addition (',' values+=Addition)* ','? ')' ';';

// Expressions, loosest first. Numbers, conditions, sets and lists share these rules, so that one in the place of
// another is explained by a check and not by the parser. Chains are flat lists, so that long ones do not recurse.

Expression:
    Conditional | Implication;

// It is no operand, so that brackets must show how far its `else` reaches.
Conditional infers Expression:
    {infer Conditional} 'if' condition=Implication 'then' whenTrue=Value 'else' whenFalse=Value;

Value infers Expression:
    Conditional | Addition;

// It groups to the right.
Implication infers Expression:
    Disjunction ({infer Implication.operands+=current} ('implies' operands+=Disjunction)+)?;

Disjunction infers Expression:
    Conjunction ({infer Disjunction.operands+=current} ('or' operands+=Conjunction)+)?;

Conjunction infers Expression:
    Negation ({infer Conjunction.operands+=current} ('and' operands+=Negation)+)?;

Negation infers Expression:
    {infer Negation} 'not' operand=Negation |
    {infer Quantifier} operator=('all' | 'any') loop=Loop body=Negation |
    Comparison;

Comparison infers Expression:
    Union
    ( {infer Comparison.operands+=current} (operators+=('=' | '==' | '!=' | '<' | '<=' | '>' | '>=') operands+=Union)+
    | {infer Membership.element=current} negated?='not'? 'in' set=Union )?;

Union infers Expression:
    Intersection ({infer SetOperation.operands+=current} (operators+=('union' | 'diff') operands+=Intersection)+)?;

Intersection infers Expression:
    Interval ({infer SetOperation.operands+=current} (operators+='inter' operands+=Interval)+)?;

Interval infers Expression:
    Addition ({infer Interval.lower=current} '..' upper=Addition)?;

Addition infers Expression:
    Product ({infer Addition.operands+=current} (operators+=('+' | '-') operands+=Product)+)?;

Product infers Expression:
    Factor ({infer Product.operands+=current} (operators+=('*' | '/') operands+=Factor)+)?;

Factor infers Expression:
    {infer Signed} sign=('+' | '-') operand=Factor |
    {infer Aggregate} operator=('sum' | 'min' | 'max') loop=Loop body=Product |
    Power;

Power infers Expression:
    Primary ({infer Power.base=current} '^' exponent=Factor)?;

Primary infers Expression:
    NumberLiteral | TextLiteral | NameUse | Call | Parentheses | ListLiteral | SetFilter | SetLiteral;

NumberLiteral:
    digits=NUMBER;

TextLiteral:
    value=STRING;

NameUse:
    name=Name ('[' indices+=Value (',' indices+=Value)* ','? ']')?;

Call:
    name=Name '(' arguments+=Union (',' arguments+=Union)* ','? ')';

// With several items, a tuple or an edge.
Parentheses:
    '(' items+=Expression (',' items+=Expression)* ')';

ListLiteral:
    {infer ListLiteral} '[' (items+=Addition (',' items+=Addition)* ','?)? ']';

SetFilter:
    '{' indices+=Binding 'where' filter=Expression '}';

SetLiteral:
    {infer SetLiteral} '{' (items+=Interval (',' items+=Interval)* ','?)? '}';

// Only `and`, `if`, `in`, `not`, `or`, `sum` and `where` are reserved. A new keyword belongs here, or it breaks old models.
Name returns string:
    ID | 'add' | 'adjacency' | 'all' | 'any' | 'at' | 'auxiliary' | 'binary' | 'by' | 'category' | 'change' | 'column' |
    'columns' | 'constraint' | 'criterion' | 'cycle' | 'decimal' | 'default' | 'diff' | 'directed' | 'distance' |
    'distinct' | 'drop' | 'electre' | 'else' | 'event' | 'exchange' | 'failure' | 'flip' | 'from' | 'graph' |
    'implies' | 'indifference' | 'integer' | 'inter' | 'keep' | 'lambda' | 'least' | 'let' | 'map' | 'max' |
    'maximise' | 'maximize' | 'min' | 'minimise' | 'minimize' | 'move' | 'norm' | 'normalise' | 'normalize' | 'order' |
    'param' | 'path' | 'pivot' | 'preference' | 'quality' | 'real' | 'recovery' | 'reference' | 'representation' | 'require' |
    'robustness' | 'row' | 'set' | 'sheet' | 'size' | 'solution' | 'step' | 'stretch' | 'subject' | 'swap' | 'text' |
    'then' | 'to' | 'tree' | 'undirected' | 'union' | 'up' | 'var' | 'veto' | 'waive' | 'weight';

hidden terminal WS: /[\s\u200b-\u200d\u2060]+/;
terminal NUMBER: /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
terminal ID: /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
terminal STRING: /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|[“”„][^"“”\r\n]*["“”]|‘[^’\r\n]*’/;
hidden terminal ML_COMMENT: /\/\*[\s\S]*?\*\//;
hidden terminal SL_COMMENT: /\/\/[^\n\r]*/;
