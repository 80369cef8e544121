package sp1.scratchpad.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Descriptor;
import sp1.scratchpad.input.Inverse;
import sp1.scratchpad.input.SyntaxError;
import sp1.scratchpad.input.Translator;

/**
 * Puts the user's notations into a reply. Extensions can cover one another in any way, so each use
 * is proved by reading it back: brackets are added if that fails, and then the use is given up.
 */
public final class Notations {
  private final Translator translator;
  private final List<Inverse> inverses;
  private final Map<String, String> spellings;

  /** For the notations that print among the extensions of {@code translator}. */
  public Notations(Translator translator) {
    this.translator = translator;
    inverses = translator.inverses();
    spellings = translator.spellings();
  }

  /** A label or value of {@link Display#rows}, in the user's notations. */
  public Object applyTo(Object tree) {
    if (inverses.isEmpty() && spellings.isEmpty()) {
      return tree;
    }
    return switch (Trees.operator(tree)) {
      case ":LIST" -> withOperands(tree, this::applyTo);
      case ":GRID" -> withOperands(tree, row -> withOperands(row, this::applyTo));
      default -> whole(tree);
    };
  }

  /** The same for the 2250, with each notation spelled out. */
  public Object spelledOut(Object tree) {
    return inverses.isEmpty() && spellings.isEmpty() ? tree : spelled(applyTo(tree));
  }

  private static Object spelled(Object tree) {
    return withOperands(
        Layout.isNotation(tree) ? Layout.in(tree).spelled(Lists.operands(Lists.cdr(tree))) : tree,
        Notations::spelled);
  }

  private Object whole(Object tree) {
    Object notated = notated(tree);
    return firstReadAs(tree, respelled(notated), respelled(guarded(notated)), notated).orElse(tree);
  }

  /** The tree with the newest notation that will serve at each node. */
  private Object notated(Object tree) {
    Attention.poll();
    for (Inverse inverse : inverses) {
      List<Object> operands = inverse.operandsIn(tree);
      if (operands != null && canWrite(inverse, operands, tree)) {
        return written(Layout.of(inverse), operands, tree);
      }
    }
    return withOperands(tree, this::notated);
  }

  private boolean canWrite(Inverse inverse, List<Object> operands, Object tree) {
    Layout layout = Layout.of(inverse);
    return firstReadAs(tree, layout.around(operands), layout.around(bracketed(operands)))
        .isPresent();
  }

  private Object written(Layout layout, List<Object> operands, Object tree) {
    List<Object> inner = operands.stream().map(this::notated).toList();
    return firstReadAs(
            tree, layout.around(inner), layout.around(bracketed(inner)), layout.around(operands))
        .orElseGet(() -> layout.around(bracketed(operands)));
  }

  private static List<Object> bracketed(List<Object> operands) {
    return operands.stream().map(Layout::bracketed).toList();
  }

  /** The tree with brackets round each outermost notation. */
  private static Object guarded(Object tree) {
    return Layout.isNotation(tree)
        ? Layout.bracketed(tree)
        : withOperands(tree, Notations::guarded);
  }

  /** The tree with the user's word for each variable, and for the name of each form. */
  private Object respelled(Object tree) {
    if (tree instanceof Cons node) {
      return Lists.from(Lists.items(node).stream().map(this::respelled).toList());
    }
    if (!(tree instanceof Symbol symbol) || Lists.isNil(symbol)) {
      return tree;
    }
    String name = Descriptor.of(symbol).name();
    String word = spellings.get(name);
    return word == null ? tree : Symbol.of(word + symbol.name().substring(name.length()));
  }

  /** The first candidate that means to the user's translator what the tree does to the base one. */
  private Optional<Object> firstReadAs(Object tree, Object... candidates) {
    return reading(Translator.BASE, tree)
        .flatMap(
            meaning ->
                Stream.of(candidates)
                    .filter(shown -> reading(translator, shown).equals(Optional.of(meaning)))
                    .findFirst());
  }

  private static Optional<Object> reading(Translator reader, Object tree) {
    try {
      return Optional.of(Inverse.asPrinted(reader.expression(Display.linear(tree))));
    } catch (SyntaxError | LispError unreadable) {
      return Optional.empty();
    }
  }

  private static Object withOperands(Object tree, UnaryOperator<Object> change) {
    return tree instanceof Cons node
        ? new Cons(node.car, Lists.from(Lists.operands(node).stream().map(change).toList()))
        : tree;
  }
}
