package sp1.scratchpad.input;

import static java.util.stream.Collectors.joining;
import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** The commands of the 1974 language that add to its grammar: SYNTAX and TYPE. */
final class SyntaxCommand {
  private static final int HIGHEST_PRECEDENCE = 9999;
  private static final Symbol PRIMARY = Symbol.of("PRIMARY");
  private static final Symbol SEQUENCE = Symbol.of(":SEQ");
  private static final Symbol NOTATION = Symbol.of(":NOTATION");
  private static final Symbol ALL = Symbol.of(":IN-TURN");
  private static final Set<String> ARROWS = Set.of("->", "<->");

  /** The part of the grammar that each of the paper's parts of speech is read by. */
  private static final Map<String, String> PARTS =
      Map.of(
          "EXPRESSION", "CONDITIONAL",
          "ARBITRARY", "CONDITIONAL",
          "IDENTIFIER", "VARIABLE",
          "SEQUENCE", "PRIMARY",
          "INTEGER", "PRIMARY",
          "CONSTANT", "PRIMARY");

  private final Translator1974 translator;

  SyntaxCommand(Translator1974 translator) {
    this.translator = translator;
  }

  /** The step for any sentence. It has a new translator if the sentence adds syntax. */
  Step.Command1974 step(Object tree) {
    return switch (tree instanceof Cons node ? node.car.toString() : "") {
      case ":OPERATORS" -> operators(nth(tree, 1).toString(), nth(tree, 2), items(nth(tree, 3)));
      case ":SYNTAX" -> construct(tree);
      case ":NEW-TYPE" -> type(items(nth(tree, 1)), nth(tree, 2));
      default -> new Step.Command1974(Translator1974.form(tree), null);
    };
  }

  private Step.Command1974 operators(String kind, Object strings, List<Object> precedences) {
    boolean infix = kind.equals("INFIX");
    if (precedences.size() != (infix ? 2 : 1)) {
      throw new LispError(
          infix ? "AN INFIX OPERATOR HAS TWO PRECEDENCES" : "THAT OPERATOR HAS ONE PRECEDENCE");
    }
    int left = kind.equals("PREFIX") ? Operator.NONE : precedence(precedences.get(0));
    int right = kind.equals("SUFFIX") ? Operator.NONE : precedence(precedences.get(infix ? 1 : 0));
    List<Operator> operators = new ArrayList<>();
    List<Object> notations = new ArrayList<>();
    List<Production> bareSigns = new ArrayList<>();
    for (Object string : items(strings)) {
      Notation notation = new Notation();
      if (left != Operator.NONE) {
        notation.addOperand();
      }
      List<Item> signs = words((Token) string).stream().map(notation::addWord).toList();
      if (right != Operator.NONE) {
        notation.addOperand();
      }
      Object template = notation.template();
      if (left == right) {
        template = list(Translator1974.UNCHAINED, (long) left, Symbol.of("$1"), template);
      }
      operators.add(new Operator(left, signs, right, template));
      notations.add(notation.command(Integer.compare(left, right)));
      if (left != Operator.NONE) {
        Symbol part = Symbol.of(infix ? "INFIX-SIGN" : "AFTER-OPERAND");
        bareSigns.add(new Production(part, signs, notation.sign()));
      }
    }
    return new Step.Command1974(
        new Cons(ALL, Lists.from(notations)), translator.with(operators, bareSigns));
  }

  private static int precedence(Object number) {
    if (number instanceof Long n && n <= HIGHEST_PRECEDENCE) {
      return n.intValue();
    }
    throw new LispError("A PRECEDENCE IS A WHOLE NUMBER UP TO " + HIGHEST_PRECEDENCE);
  }

  private static List<Token> words(Token string) {
    List<Token> words = Lexer1974.tokens(Translator1974.textOf(string), string.offset() + 1);
    if (words.isEmpty()) {
      throw new LispError("THE NOTATION IS EMPTY");
    }
    return words;
  }

  /** (:SYNTAX part string (arrow meaning) declarations). The arrow may be within the string. */
  private Step.Command1974 construct(Object tree) {
    Token string = (Token) nth(tree, 2);
    List<Token> all = words(string);
    List<Token> words = all.stream().takeWhile(word -> !ARROWS.contains(word.text())).toList();
    Object arrow = nth(tree, 3);
    if (words.size() < all.size()) {
      Parser parser =
          translator.parser(
              all.subList(words.size(), all.size()), string.offset() + string.text().length() - 1);
      arrow = parser.whole(Symbol.of("QUOTED-MEANING"));
      if (arrow == null) {
        throw parser.errorOf1974();
      }
    }
    List<DummyFamily> families = new ArrayList<>();
    words = DummyFamily.gathered(words, nth(tree, 4), translator, families);
    return construct(
        extended(nth(tree, 1).toString()), words, dummies(nth(tree, 4), words), families, arrow);
  }

  private Step.Command1974 construct(
      Symbol part,
      List<Token> words,
      Map<String, Symbol> dummies,
      List<DummyFamily> families,
      Object arrow) {
    Notation notation = new Notation();
    List<Item> items = new ArrayList<>();
    Map<Object, Object> references = new HashMap<>();
    Map<Object, Object> names = new HashMap<>();
    Object meaning = nth(arrow, 1);
    for (Token word : words) {
      Symbol dummy = dummies.get(word.text());
      DummyFamily family =
          families.stream().filter(one -> word.is(one.word())).findFirst().orElse(null);
      if (dummy == null) {
        items.add(notation.addWord(word));
      } else if (family == null) {
        Object reference = notation.addOperand();
        references.put(Symbol.of(word.text()), reference);
        names.put(reference, Symbol.of(word.text()));
        items.add(new Item.Part(items.isEmpty() ? leading(dummy, part) : dummy));
      } else if (items.isEmpty()) {
        throw new LispError("A NOTATION CANNOT START WITH A FAMILY OF DUMMIES");
      } else {
        Symbol splice = notation.addFamily(family.separator());
        meaning = family.spliced(meaning, splice);
        names.put(list(SEQUENCE, splice), Symbol.of("MEMBERS OF " + word.text()));
        items.add(new Item.Some(new Item.Part(dummy), new Item.Literal(family.separator())));
      }
    }
    Object template = isNil(arrow) ? notation.template() : replaced(meaning, references);
    Object command = notation.command(0);
    if (car(arrow).toString().equals("<->")) {
      command = list(ALL, command, shownAs(notation.template(), template, names));
    }
    Production production = new Production(part, items, grouped(template, part));
    return new Step.Command1974(command, translator.with(List.of(), List.of(production)));
  }

  /** The rule that shows the meaning in the notation, with {@code names} for their references. */
  private static Object shownAs(Object notation, Object meaning, Map<Object, Object> names) {
    Object pattern = replaced(meaning, names);
    if (DummyFamily.isSplicedIn(pattern)) {
      throw new LispError("WITH <-> A FAMILY OF DUMMIES MUST MAKE UP A SEQUENCE");
    }
    return list(Symbol.of(":SHOWN-AS"), replaced(notation, names), Translator1974.form(pattern));
  }

  /** The meaning stays one operand, whatever stands around the new notation. */
  private static Object grouped(Object template, Symbol part) {
    return part.equals(PRIMARY) ? list(Symbol.of(":GROUP"), template) : template;
  }

  private Map<String, Symbol> dummies(Object declarations, List<Token> words) {
    Map<String, Symbol> dummies = new HashMap<>();
    for (Object declaration : items(declarations)) {
      String name = car(declaration).toString();
      Symbol part = Symbol.of(PARTS.getOrDefault(name, name));
      if (!translator.grammar().has(part)) {
        throw new LispError(name + " IS NOT A PART OF SPEECH");
      }
      for (Object declared : Lists.operands(declaration)) {
        String dummy = declared instanceof Cons ? DummyFamily.word(declared) : declared.toString();
        if (words.stream().filter(word -> word.is(dummy)).count() != 1) {
          throw new LispError("THE DUMMY " + dummy + " MUST OCCUR EXACTLY ONCE IN THE NOTATION");
        }
        dummies.put(dummy, part);
      }
    }
    if (DummyFamily.isNameless(words, declarations)) {
      dummies.put(DummyFamily.ELLIPSIS, Symbol.of("CONDITIONAL"));
    }
    if (words.size() == dummies.size()) {
      throw new LispError("A NOTATION MUST BE MORE THAN ITS DUMMIES");
    }
    return dummies;
  }

  /** A new kind of expression may stand wherever an operand may. */
  private Symbol extended(String name) {
    if (name.equals("COMMAND") || name.equals("STATEMENT")) {
      return Symbol.of("STATEMENT");
    }
    return translator.isBuiltIn(Symbol.of(name)) ? PRIMARY : Symbol.of(name);
  }

  /** A notation that starts with a dummy would loop, unless it extends what has been read. */
  private Symbol leading(Symbol dummy, Symbol part) {
    return translator.grammar().mayStartWith(dummy, part) ? part : dummy;
  }

  private static Object replaced(Object tree, Map<Object, Object> replacements) {
    if (!(tree instanceof Cons node) || replacements.containsKey(tree)) {
      return replacements.getOrDefault(tree, tree);
    }
    boolean isForm = node.car.toString().equals(":FORM");
    List<Object> parts = items(node);
    for (int i = isForm ? 2 : 0; i < parts.size(); i++) {
      parts.set(i, replaced(parts.get(i), replacements));
    }
    return Lists.from(parts);
  }

  /** In a hyphenated name, a word of one letter stands for a type, as in F-MATRIX. */
  private Step.Command1974 type(List<Object> words, Object syntax) {
    List<Item> items = new ArrayList<>();
    List<Object> references = new ArrayList<>();
    List<Object> parameters = new ArrayList<>();
    List<String> spelling = new ArrayList<>();
    List<Production> productions = new ArrayList<>();
    for (Object word : words) {
      if (!items.isEmpty()) {
        items.add(new Item.Literal("-"));
      }
      boolean parameter = words.size() > 1 && word.toString().length() == 1;
      Symbol part = Symbol.of("TYPE-PARAMETER");
      items.add(parameter ? new Item.Part(part) : new Item.Literal(word.toString()));
      spelling.add(parameter ? "*" : word.toString());
      if (parameter) {
        references.add(Symbol.of("$" + items.size()));
        parameters.add(word);
        productions.add(new Production(part, List.of(new Item.Literal(word.toString())), word));
      }
    }
    String name = String.join("-", spelling);
    Object type =
        Lists.from(List.of(Symbol.of(":TYPE"), Symbol.of(":" + name)), Lists.from(references));
    // In a test any name may stand for the parameter. In a call, A-MATRIX(X) is a difference.
    Item anyName = new Item.Part(Symbol.of("VARIABLE"));
    List<Item> test = items.stream().map(i -> i instanceof Item.Part ? anyName : i).toList();
    productions.add(new Production(Symbol.of("TYPE-NAME"), test, type));
    if (words.size() > 1) {
      List<Item> call = new ArrayList<>(items);
      call.addAll(Item.allOf(list(Symbol.of("ARGUMENTS"))));
      references.add(Symbol.of("@" + call.size()));
      productions.add(
          new Production(
              Symbol.of("PRIMITIVE"), call, new Cons(Symbol.of(name), Lists.from(references))));
    } else {
      productions.add(new Production(Symbol.of("TYPE-PARAMETER"), items, Symbol.of(name)));
    }
    Object command =
        list(
            Symbol.of(":NEW-TYPE"),
            Symbol.of(name),
            Lists.from(parameters),
            Translator1974.form(syntax));
    return new Step.Command1974(command, translator.with(List.of(), productions));
  }

  /** The words and operands of a construct. It is a form, whose name is made from its words. */
  private static final class Notation {
    private final List<Object> pieces = new ArrayList<>();
    private final List<Object> operands = new ArrayList<>();

    Item addWord(Token word) {
      String text = word.text().replace('[', '<').replace(']', '>');
      pieces.add(text);
      return text.equals("<") || text.equals(">") ? new Item.Angle(text) : new Item.Literal(text);
    }

    /** Gives the reference to the operand in a template. */
    Object addOperand() {
      pieces.add(Symbol.NIL);
      operands.add(Symbol.of("$" + pieces.size()));
      return operands.get(operands.size() - 1);
    }

    /** A family is one operand, the sequence of its members. Gives the splice of those. */
    Symbol addFamily(String separator) {
      pieces.add(list(separator));
      Symbol splice = Symbol.of("@" + pieces.size());
      operands.add(list(SEQUENCE, splice));
      return splice;
    }

    /** A lone word is its own name, so that a mod b is mod(a,b). */
    private Symbol head() {
      List<Object> words = pieces.stream().filter(String.class::isInstance).toList();
      if (words.size() == 1 && words.get(0).toString().matches("\\w+")) {
        return Symbol.of(words.get(0).toString());
      }
      StringBuilder name = new StringBuilder("notation ");
      pieces.forEach(piece -> name.append(piece instanceof String ? piece : "_"));
      return Symbol.of(name.toString().replace('<', '[').replace('>', ']'));
    }

    /** The sign of arithmetic that it is, or else the keyword of its form. */
    Symbol sign() {
      String text =
          pieces.stream().filter(String.class::isInstance).map(String::valueOf).collect(joining());
      boolean arithmetic = operands.size() == 2 && text.matches("[-+*/]|\\*\\*|//");
      return Symbol.of(arithmetic ? text : ":" + head().name());
    }

    Object template() {
      Symbol sign = sign();
      return sign.name().equals("-")
          ? list(Symbol.of("+"), operands.get(0), list(sign, operands.get(1)))
          : new Cons(sign.isKeyword() ? head() : sign, Lists.from(operands));
    }

    /**
     * Tells the evaluator how the form is written.
     *
     * @param grouping -1 if a chain of the operator groups from the left, 1 from the right, else 0
     */
    Object command(int grouping) {
      return list(NOTATION, head(), Lists.from(pieces), (long) grouping);
    }
  }
}
