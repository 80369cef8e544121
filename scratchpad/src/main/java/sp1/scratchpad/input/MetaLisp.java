package sp1.scratchpad.input;

import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** The command )META, which shows and alters the productions of a translator. */
public final class MetaLisp {
  /** The translator after a command, and the lines of the reply. */
  public record Result(Translator translator, List<String> lines) {}

  private final Translator translator;
  private final Symbol part;

  /** The productions of the part as they are tried: first the extensions', and then its own. */
  private final List<Production> live;

  private final List<Production> own;

  private MetaLisp(Translator translator, Symbol part) {
    this.translator = translator;
    this.part = part;
    live = productions(translator.grammar(), part);
    own = productions(translator.base(), part);
  }

  private static List<Production> productions(Grammar grammar, Symbol part) {
    return grammar.has(part) ? grammar.productions(part) : List.of();
  }

  /**
   * Carries out what follows )META. A listing is broken to {@code width} columns, or never for 0.
   *
   * @throws SyntaxError if the text cannot be read
   * @throws LispError if the change is refused
   */
  public static Result carryOut(Translator translator, String text, int width) {
    if (text.isEmpty()) {
      String names =
          translator.grammar().parts().stream().map(Symbol::name).collect(Collectors.joining(" "));
      return new Result(translator, List.of(names));
    }
    Object command = MetaReader.command(translator.grammar(), text);
    MetaLisp meta = new MetaLisp(translator, MetaReader.name(nth(command, 1)));
    return switch (Lists.car(command).toString()) {
      case ":META-SHOW" -> meta.show(width);
      case ":META-INSERT" -> meta.insert(nth(command, 2), meta.read(nth(command, 3)));
      case ":META-REPLACE" -> meta.replace(nth(command, 2), meta.read(nth(command, 3)));
      default -> throw new LispError("THE TREE IS NOT THAT OF A )META COMMAND");
    };
  }

  private List<Production> read(Object trees) {
    return MetaReader.productions(part, trees);
  }

  private Result show(int width) {
    requirePart();
    return new Result(translator, MetaWriter.listing(part, live, width));
  }

  private Result insert(Object number, List<Production> added) {
    requirePart();
    List<Production> changed = new ArrayList<>(own);
    changed.addAll(isNil(number) ? 0 : ownIndex(number, live.size() + 1), added);
    return become(changed);
  }

  /** With no number the whole part is replaced, and its extensions stay in front of it. */
  private Result replace(Object number, List<Production> replacement) {
    if (isNil(number)) {
      List<Production> changed = new ArrayList<>(replacement);
      live.subList(0, live.size() - own.size()).forEach(changed::remove);
      return become(changed);
    }
    requirePart();
    List<Production> changed = new ArrayList<>(own);
    int index = ownIndex(number, live.size());
    changed.remove(index);
    changed.addAll(index, replacement);
    return become(changed);
  }

  private int ownIndex(Object number, int highest) {
    if (!(number instanceof Long place) || place < 1 || place > highest) {
      throw new LispError("THE PRODUCTIONS OF " + part + " ARE NUMBERED 1 TO " + live.size());
    }
    int index = place.intValue() - 1 - (live.size() - own.size());
    if (index < 0) {
      throw new LispError(
          "PRODUCTION " + place + " BELONGS TO AN EXTENSION, WHICH IS CHANGED BY ITS NOTATION");
    }
    return index;
  }

  private Result become(List<Production> changed) {
    if (changed.isEmpty()) {
      requirePart();
      if (Translator.BASE.grammar().has(part)) {
        throw new LispError("THE TRANSLATOR NEEDS A PRODUCTION OF " + part);
      }
    }
    if (changed.equals(own)) {
      return new Result(translator, List.of(part + " UNCHANGED"));
    }
    changed.forEach(Templates::check);
    Translator altered = translator.withBase(translator.base().replacing(Map.of(part, changed)));
    GrammarCheck.check(translator.grammar(), altered.grammar());
    String change = own.isEmpty() ? " DEFINED" : " CHANGED";
    return new Result(altered, List.of(part + (changed.isEmpty() ? " REMOVED" : change)));
  }

  private void requirePart() {
    if (live.isEmpty()) {
      throw new LispError("THERE IS NO PART OF SPEECH " + part);
    }
  }
}
