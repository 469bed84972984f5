// The preprocessor stands between this lexer and this parser: it takes out the directives and the
// line ends, and marks the names of built-in loops.
grammar WizPL;

tokens { LOOP }

program: item* EOF;
item: property | function | declaration | SEMICOLON;

installation: statement* EOF;

condition: expression EOF;

property: PROPERTY NAME OPEN_BRACE member* CLOSE_BRACE;
member: function | declaration | SEMICOLON;

// Without a type it is void. Without export too it needs its body, or it would look like a call.
function
    : (EXPORT TYPE? | TYPE) name OPEN (parameter (COMMA parameter)*)? CLOSE (block | SEMICOLON)
    | name OPEN (parameter (COMMA parameter)*)? CLOSE block
    ;
parameter: CONST? TYPE PTR? NAME? dimension*;

declaration: CONST? TYPE declarator (COMMA declarator)* SEMICOLON;
declarator: NAME dimension* (ASSIGN initialiser)?;
dimension: OPEN_BRACKET assignment? CLOSE_BRACKET;
initialiser: assignment | OPEN_BRACE (initialiser (COMMA initialiser)* COMMA?)? CLOSE_BRACE;

block: OPEN_BRACE statement* CLOSE_BRACE;

statement
    : block                                                               # compound
    | declaration                                                         # local
    | expression? SEMICOLON                                               # evaluation
    | IF OPEN expression CLOSE statement (ELSE statement)?                # branch
    | WHILE OPEN expression CLOSE statement                               # whileLoop
    | DO statement WHILE OPEN expression CLOSE SEMICOLON                  # doLoop
    | FOR OPEN (declaration | first=expression? SEMICOLON)
        test=expression? SEMICOLON next=expression? CLOSE statement       # forLoop
    | LOOP (OPEN arguments? CLOSE)? statement                             # builtinLoop
    | SWITCH OPEN expression CLOSE OPEN_BRACE section* CLOSE_BRACE        # selection
    | (BREAK | CONTINUE) SEMICOLON                                        # jump
    | RETURN expression? SEMICOLON                                        # leave
    ;
section: (CASE assignment | DEFAULT) COLON statement*;

expression: assignment (COMMA assignment)*;
arguments: assignment (COMMA assignment)*;
assignment: binary (QUESTION expression COLON assignment | operator=(ASSIGN | UPDATE) assignment)?;

// Flat, because how tightly ^ binds depends on its operands' types: the checker builds the tree.
binary: unary (operators+=(INFIX | SIGN) unary)*;

// What a dot means depends on whether its left side is a variable, so the checker decides that too.
unary
    : operator=(SIGN | NOT | STEP) unary                                  # prefixed
    | OPEN TYPE CLOSE unary                                               # cast
    | primary index* STEP? (DOT unary)?                                   # postfixed
    ;
index: OPEN_BRACKET expression CLOSE_BRACKET;

primary
    : (INTEGER | REAL | STRING+)                                          # literal
    | name (OPEN arguments? CLOSE)?                                       # named
    | TYPE (NAME | STRING)? OPEN arguments? CLOSE                         # constructed
    | OPEN expression CLOSE                                               # grouped
    ;
name: SCOPE? NAME (SCOPE NAME)?;

TYPE: 'void' | 'int' | 'float' | 'string' | 'color' | 'point' | 'vector' | 'normal' | 'matrix' | 'ThrHandle';
BREAK: 'break';
CASE: 'case';
CONST: 'const';
CONTINUE: 'continue';
DEFAULT: 'default';
DO: 'do';
ELSE: 'else';
EXPORT: 'export';
FOR: 'for';
IF: 'if';
PROPERTY: 'property';
PTR: 'ptr';
RETURN: 'return';
SWITCH: 'switch';
WHILE: 'while';
NAME: [a-zA-Z_] [a-zA-Z_0-9]*;

INTEGER: [0-9]+ | '0' [xX] [0-9a-fA-F]+;
REAL: (([0-9]+ '.' [0-9]* | '.' [0-9]+) EXPONENT? | [0-9]+ EXPONENT) [fF]?;
fragment EXPONENT: [eE] [+-]? [0-9]+;
STRING: '"' (~["\\\n] | '\\' .)* '"';

OPEN: '(';
CLOSE: ')';
OPEN_BRACE: '{';
CLOSE_BRACE: '}';
OPEN_BRACKET: '[';
CLOSE_BRACKET: ']';
SEMICOLON: ';';
COMMA: ',';
DOT: '.';
QUESTION: '?';
COLON: ':';
SCOPE: '::';
ASSIGN: '=';
UPDATE: ([-+*/%&|^] | '<<' | '>>') '=';
STEP: '++' | '--';
SIGN: [-+];
NOT: [!~];
INFIX: [*/%&|^<>] | '<<' | '>>' | '<=' | '>=' | '==' | '!=' | '&&' | '||';
HASH: '#';
PASTE: '##';

NEWLINE: '\n';
SPACE: ([\p{Zs}\t\f\u000B\u001A\uFEFF] | '\\' [ \t]* '\n')+ -> skip;
LINE_COMMENT: '//' ~'\n'* -> skip;
COMMENT: '/*' .*? '*/' -> skip;

// Errors, unless a directive leaves them out.
OPEN_COMMENT: '/*';
OPEN_STRING: '"' (~["\\\n] | '\\' .)*;
STRAY: .;
