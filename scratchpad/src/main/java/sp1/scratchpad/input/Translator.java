package sp1.scratchpad.input;

import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** The input translator with the extensions made so far, newest first. Immutable. */
public final class Translator {
  public static final Translator BASE =
      new Translator(Grammar.BASE.withMeta(), List.of(), List.of());

  private static final Symbol EXTEND = Symbol.of(":EXTEND");

  /** The tree of a command whose definition is empty. */
  static final Symbol NO_COMMAND = Symbol.of(":NO-COMMAND");

  /** The grammar under the extensions, as )META has left it. */
  private final Grammar base;

  private final List<Extension> extensions;
  private final List<TextRule> textRules;
  private final Grammar grammar;

  private Translator(Grammar base, List<Extension> extensions, List<TextRule> textRules) {
    this.base = base;
    this.extensions = extensions;
    this.textRules = textRules;
    List<Production> added = new ArrayList<>();
    for (Extension extension : extensions) {
      extension.productions().stream().distinct().forEach(added::add);
    }
    grammar = base.with(added);
  }

  Grammar grammar() {
    return grammar;
  }

  Grammar base() {
    return base;
  }

  Translator withBase(Grammar altered) {
    return new Translator(altered, extensions, textRules);
  }

  /**
   * The commands of a line in upper case. An extension holds for the rest of its line.
   *
   * @throws SyntaxError if any part of the line cannot be read
   * @throws LispError if the line can be read but makes no sense
   */
  public List<Step> translate(String line) {
    List<Step> steps = new ArrayList<>();
    translate(line, 0, steps);
    return steps;
  }

  /** One expression or relation, in prefix form. */
  public Object expression(String text) {
    Parser parser = new Parser(grammar, words(text, 0), text.length(), Map.of());
    Object tree = parser.whole(Symbol.of("QUALIFIED"));
    if (tree == null) {
      throw parser.error();
    }
    return PrefixForm.of(tree);
  }

  /** The notations with dummies that print, newest first. */
  public List<Inverse> inverses() {
    return extensions.stream().flatMap(added -> Stream.ofNullable(added.inverse())).toList();
  }

  /** The word that prints in place of each name that has one. */
  public Map<String, String> spellings() {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (TextRule rule : textRules) {
      if (rule.prints()) {
        spellings.putIfAbsent(rule.replacement().get(0).text(), rule.words().get(0));
      }
    }
    return spellings;
  }

  private void translate(String line, int origin, List<Step> steps) {
    Parser parser =
        new Parser(grammar, words(line.substring(origin), origin), line.length(), Map.of());
    for (Parser.Match match = parser.sentence(0, parser::error);
        match != null;
        match = parser.sentence(match.end(), parser::error)) {
      if (Lists.isHeaded(match.tree(), EXTEND)) {
        TreeCheck.checkExtension(match.tree(), grammar);
        Step.Extend step = extend(match.tree());
        steps.add(step);
        step.translator().translate(line, parser.token(match.end()).offset(), steps);
        return;
      }
      if (match.tree().equals(NO_COMMAND)) {
        continue;
      }
      if (!base.equals(BASE.base)) {
        TreeCheck.checkCommand(match.tree());
      }
      steps.add(new Step.Command(PrefixForm.of(match.tree())));
    }
  }

  private List<Token> words(String text, int origin) {
    return TextRule.applyAll(textRules, Lexer.tokens(text, origin));
  }

  private static List<Token> quoted(Object string) {
    Token token = (Token) string;
    return Lexer.tokens(token.text().substring(1, token.text().length() - 1), token.offset() + 1);
  }

  /** Carries out (:EXTEND notation definition declarations prints). */
  private Step.Extend extend(Object command) {
    List<Token> notation = quoted(nth(command, 1));
    Object definition = nth(command, 2);
    boolean prints = !isNil(nth(command, 4));
    if (notation.isEmpty()) {
      throw new LispError("THE NOTATION IS EMPTY");
    }
    if (isNil(nth(command, 3))) {
      return extendText(notation.stream().map(Token::text).toList(), definition, prints);
    }
    Map<String, Symbol> dummies = new LinkedHashMap<>();
    for (Object declaration : Lists.items(nth(command, 3))) {
      for (Object name : Lists.operands(declaration)) {
        dummies.put(name.toString().toUpperCase(Locale.ROOT), (Symbol) Lists.car(declaration));
      }
    }
    List<Token> words = TextRule.applyAll(textRules, notation);
    if (!(definition instanceof Token text)) {
      return remove(Extension.notation(words, dummies));
    }
    Extension added =
        Extension.define(
            grammar,
            words,
            TextRule.applyAll(textRules, quoted(text)),
            text.offset() + text.text().length() - 1,
            dummies);
    if (prints) {
      added = added.printing(words, dummies.keySet());
    }
    return new Step.Extend(
        new Translator(base, stacked(added, extensions), textRules),
        "EXTENSION OF TYPE " + added.partName());
  }

  private Step.Extend remove(List<Item> notation) {
    Extension removed =
        extensions.stream()
            .filter(extension -> extension.notation().equals(notation))
            .findFirst()
            .orElseThrow(Translator::noSuchExtension);
    List<Extension> kept = new ArrayList<>(extensions);
    kept.removeIf(extension -> extension.notation().equals(notation));
    boolean last = kept.stream().noneMatch(extension -> extension.part().equals(removed.part()));
    return new Step.Extend(
        new Translator(base, kept, textRules),
        (last ? "ALL EXTENSIONS" : "EXTENSION") + " REMOVED FROM " + removed.partName());
  }

  private Step.Extend extendText(List<String> words, Object definition, boolean prints) {
    if (!isNil(definition)) {
      TextRule added =
          new TextRule(words, TextRule.applyAll(textRules, quoted(definition)), prints);
      return new Step.Extend(
          new Translator(base, extensions, stacked(added, textRules)), "TEXT TO TEXT EXTENSION");
    }
    List<TextRule> kept = new ArrayList<>(textRules);
    if (!kept.removeIf(rule -> rule.words().equals(words))) {
      throw noSuchExtension();
    }
    return new Step.Extend(
        new Translator(base, extensions, kept), "TEXT TO TEXT EXTENSION REMOVED");
  }

  private static LispError noSuchExtension() {
    return new LispError("NO EXTENSION HAS THAT NOTATION");
  }

  private static <T> List<T> stacked(T newest, List<T> older) {
    List<T> all = new ArrayList<>(older);
    all.add(0, newest);
    return all;
  }
}
