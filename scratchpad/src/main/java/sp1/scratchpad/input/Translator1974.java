package sp1.scratchpad.input;

import static sp1.lisp.Lists.isHeaded;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;

/** The input translator of the 1974 language, with the syntax added so far. Immutable. */
public final class Translator1974 {
  /** Heads (:UNCHAINED precedence left-operand tree), for an operator that does not associate. */
  static final Symbol UNCHAINED = Symbol.of(":UNCHAINED");

  private static final Symbol GROUP = Symbol.of(":GROUP");
  private static final Symbol PLUS = Symbol.of("+");
  private static final Symbol TRUTH = Symbol.of(":TRUTH");

  private final Grammar base;
  private final List<Operator> operators;
  private final List<Production> added;
  private final Grammar grammar;

  private Translator1974(Grammar base, List<Operator> operators, List<Production> added) {
    this.base = base;
    this.operators = operators;
    this.added = added;
    grammar = base.with(Operator.productions(operators)).with(added);
  }

  /** The language with no extension. The first entry of its file is the table of operators. */
  public static Translator1974 basic() {
    List<Object> entries = CompiledFile.data("sp1/scratchpad/grammar1974.sexp");
    return new Translator1974(
        Grammar.of(entries.subList(1, entries.size())),
        Lists.operands(entries.get(0)).stream().map(Operator::of).toList(),
        List.of());
  }

  /**
   * The commands of a line in upper case. New syntax holds for the rest of its line.
   *
   * @throws SyntaxError if any part of the line cannot be read
   * @throws LispError if the line can be read but makes no sense
   */
  public List<Step> translate(String line) {
    List<Step> steps = new ArrayList<>();
    translate(line, 0, steps);
    return steps;
  }

  private void translate(String line, int origin, List<Step> steps) {
    Parser parser = parser(Lexer1974.tokens(line.substring(origin), origin), line.length());
    for (Parser.Match match = parser.sentence(0, parser::errorOf1974);
        match != null;
        match = parser.sentence(match.end(), parser::errorOf1974)) {
      Step.Command1974 step = new SyntaxCommand(this).step(match.tree());
      steps.add(step);
      if (step.translator() != null) {
        step.translator().translate(line, parser.token(match.end()).offset(), steps);
        return;
      }
    }
  }

  Parser parser(List<Token> tokens, int end) {
    return Parser.ofResolved(grammar, tokens, end);
  }

  /** Whether the language has this part of speech without any extension. */
  boolean isBuiltIn(Symbol part) {
    return base.has(part);
  }

  Grammar grammar() {
    return grammar;
  }

  /** With new operators and productions, which are tried before the old. */
  Translator1974 with(List<Operator> newOperators, List<Production> newProductions) {
    return new Translator1974(base, joined(newOperators, operators), joined(newProductions, added));
  }

  private static <T> List<T> joined(List<T> front, List<T> back) {
    List<T> all = new ArrayList<>(front);
    all.addAll(back);
    return all;
  }

  /** The prefix form of a parse tree. The text of a string becomes the name of a keyword. */
  static Object form(Object tree) {
    return PrefixForm.of(prepared(tree));
  }

  /** An equation or a negation in brackets is a test, where a bare one may be a statement. */
  private static Object prepared(Object tree) {
    if (tree instanceof Token string) {
      return Symbol.of(":" + textOf(string));
    }
    if (isHeaded(tree, UNCHAINED)) {
      return prepared(unchained(tree));
    }
    if (isHeaded(tree, GROUP) && isEquationOrNegation(nth(tree, 1))) {
      return list(TRUTH, prepared(nth(tree, 1)));
    }
    if (isHeaded(tree, PLUS) && isBracketedNegative(nth(tree, 2))) {
      Object term = list(Symbol.of(":COMMANDS"), prepared(nth(tree, 2)));
      return list(PLUS, prepared(nth(tree, 1)), term);
    }
    return tree instanceof Cons
        ? Lists.from(Lists.items(tree).stream().map(Translator1974::prepared).toList())
        : tree;
  }

  private static Object unchained(Object tree) {
    Object left = nth(tree, 2);
    if (isHeaded(left, UNCHAINED) && nth(left, 1).equals(nth(tree, 1))) {
      throw new LispError("AN OPERATOR WITH EQUAL PRECEDENCES DOES NOT ASSOCIATE. USE BRACKETS");
    }
    return nth(tree, 3);
  }

  private static boolean isEquationOrNegation(Object tree) {
    return isHeaded(tree, Symbol.of("="))
        || (isHeaded(tree, TRUTH) && isHeaded(nth(tree, 1), Symbol.of(":NOT")));
  }

  /** In a+(-b) the term is kept apart, since a rule for a-b may be defined by it. */
  private static boolean isBracketedNegative(Object tree) {
    return isHeaded(tree, GROUP) && isHeaded(nth(tree, 1), Symbol.of("-"));
  }

  static String textOf(Token string) {
    return string.text().substring(1, string.text().length() - 1);
  }
}
