// jsep builds the tree. It sees operators, brackets and placeholders, and never a word of the user's.
import jsep from 'jsep';
import { InputError } from '../errors';
import { COMPARISONS, isComparison, type Formula, type FunctionName, type Operator, type Scope } from './formula';
import { meaningOf } from './names';
import { tokensOf, type Token } from './tokens';

/** Between factors written side by side, as in 2b. */
const BESIDE = '@';

jsep.removeAllBinaryOps();
[COMPARISONS, ['+', '-'], ['*', '/', BESIDE]].forEach((operators, level) => {
  for (const operator of operators) jsep.addBinaryOp(operator, level + 1);
});
// As a binary operator of jsep's, a power would bind less tightly than a sign, and −a^2 would be positive.
jsep.hooks.add('after-token', function (found) {
  this.gobbleSpaces();
  if (!found.node || this.char !== '^') return;
  this.index++;
  found.node = { type: 'BinaryExpression', operator: '^', left: found.node, right: this.gobbleToken() };
});

const endsValue = (token?: Token): boolean => token !== undefined && ['number', 'name', 'close'].includes(token.kind);
const isSign = ({ text }: Token): boolean => text === '+' || text === '-';

/** Each token as jsep's text. Every gap is named here, in better words than jsep has for it. */
function pieceOf(token: Token, index: number, tokens: Token[], scope: Scope): string {
  const { kind, text } = token;
  const before = tokens[index - 1] as Token | undefined;
  if (kind === 'operator' || kind === 'close' || kind === 'comma') {
    if (!endsValue(before) && !isSign(token)) throw new InputError(`Something is missing before “${text}”.`);
    return text;
  }
  if (kind === 'number' && endsValue(before))
    throw new InputError(`A sign such as + or * is missing before “${text}”.`);
  if (
    kind === 'open' &&
    before?.kind === 'name' &&
    /^(exp|log|ln|sqrt|abs|sin|cos|tanh?|pow|floor|ceil|round|sign|sum)$/i.test(before.text)
  ) {
    if (!scope.parameters.includes(before.text))
      throw new InputError(
        `There is no function “${before.text}”: there are min, max and if, and ^ for powers and roots.`,
      );
  }
  return `${endsValue(before) ? BESIDE : ''} t${index}${kind === 'open' || kind === 'function' ? '(' : ''}`;
}

function numberOf(text: string, scope: Scope): Formula {
  // With a parameter e, 2e-1 has two readings; and so has 2e1 with one called e1.
  const [, head, name, tail] = /^(.*)(e\d*)(.*)$/i.exec(text) ?? [];
  if (scope.parameters.includes(name))
    throw new InputError(
      `“${text}” could be a number, or ${head}*${name}${tail}. Write the one that you mean in full.`,
    );
  const value = Number(text);
  if (!Number.isFinite(value)) throw new InputError(`“${text}” is too large a number.`);
  return { kind: 'number', value };
}

function called(name: FunctionName, parts: Formula[]): Formula {
  if (name === 'if' ? parts.length === 3 : parts.length >= 2) return { kind: name, parts };
  throw new InputError(
    name === 'if'
      ? `if takes three values, not ${parts.length}: if(condition, then, otherwise).`
      : `${name} takes two values or more: ${name}(a, b).`,
  );
}

const operatorOf = (node: jsep.Expression): string => (node.type === 'BinaryExpression' ? String(node.operator) : '');

/** Throws an `InputError` that names the mistake. */
export function parseFormula(text: string, scope: Scope): Formula {
  const tokens = tokensOf(text);
  const last = tokens.at(-1);
  if (!last) throw new InputError('Enter a number or a formula.');
  const pieces = tokens.map((token, index) => pieceOf(token, index, tokens, scope));
  if (!endsValue(last)) throw new InputError(`Something is missing after “${last.text}”.`);
  const tokenAt = (node: jsep.Expression): Token => tokens[Number(String(node.name).slice(1))];

  function read(given: jsep.Expression): Formula {
    const node = given as jsep.CoreExpression;
    switch (node.type) {
      case 'Identifier': {
        const token = tokenAt(node);
        return token.kind === 'number' ? numberOf(token.text, scope) : meaningOf(token.text, scope);
      }
      case 'UnaryExpression':
        return node.operator === '+' ? read(node.argument) : { kind: 'negative', parts: [read(node.argument)] };
      case 'CallExpression': {
        const [token, parts] = [tokenAt(node.callee), node.arguments.map(read)];
        return token.kind === 'open' ? parts[0] : called(token.text as FunctionName, parts);
      }
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        if (isComparison(operator) && isComparison(operatorOf(left)))
          throw new InputError('Comparisons cannot be chained. For a < b < c, write (a < b)*(b < c).');
        if (operator === BESIDE && operatorOf(left) === '/')
          throw new InputError('As in 1/2b, a factor could be above the line or below it. Add brackets, or a *.');
        return { kind: operator === BESIDE ? '*' : (operator as Operator), parts: [read(left), read(right)] };
      }
      default:
        throw new Error(`A formula was read as a ${node.type}.`);
    }
  }
  return read(jsep(pieces.join(' ')));
}
