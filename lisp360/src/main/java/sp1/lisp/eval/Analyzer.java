package sp1.lisp.eval;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Scope.Slot;
import sp1.lisp.eval.Scope.Variable;

/** Turns the forms of one function into nodes: macros expanded, variables resolved to slots. */
final class Analyzer {
  private static final Symbol T = Symbol.of("T");

  final Interpreter lisp;
  final Scope scope;

  Analyzer(Interpreter lisp, Scope scope) {
    this.lisp = lisp;
    this.scope = scope;
  }

  /** Analyses {@code (parameters . body)}. */
  Code code(Object definition) {
    Parameters parameters = Parameters.of(car(definition));
    List<Slot> slots = new ArrayList<>();
    for (Symbol name : parameters.names()) {
      slots.add(scope.allocate(name));
    }
    Node body = binding(slots, cdr(definition), this::sequence);
    int[] capturedSlots = new int[scope.captures.size()];
    Arrays.setAll(capturedSlots, i -> scope.captures.get(i).inner().index());
    return new Code(parameters, body, scope.size(), capturedSlots);
  }

  Node analyze(Object form) {
    if (form instanceof Symbol name) {
      return variable(name);
    }
    if (!(form instanceof Cons call)) {
      return Node.constant(form);
    }
    if (!(call.car instanceof Symbol head)) {
      return Calls.computed(lisp, analyze(call.car), analyzeAll(call.cdr));
    }
    boolean ours = scope.rules.origin() != Origin.PROGRAM || scope.introduced.contains(call);
    return ours ? systemCall(head, call) : programCall(head, call);
  }

  private Node systemCall(Symbol head, Cons call) {
    Node special = SpecialForms.analyze(this, head, call.cdr);
    return special != null ? special : call(lisp.cell(head).seenBySystem(), call);
  }

  private Node programCall(Symbol head, Cons call) {
    Cell cell = lisp.cell(head);
    boolean period = scope.rules.kind() == Scope.Kind.DYNAMIC || scope.rules.declarations() != null;
    if (period && lisp.definitions().isAdded(head) && !cell.owned && scope.find(head) != null) {
      return Calls.computed(lisp, variable(head), analyzeAll(call.cdr));
    }
    cell.called = true;
    Node special = cell.isDefined() ? null : SpecialForms.analyze(this, head, call.cdr);
    return special != null ? special : call(cell, call);
  }

  private Node call(Cell cell, Cons call) {
    if (cell.macro == null) {
      return Calls.named(this, cell, analyzeAll(call.cdr));
    }
    Object expansion = cell.macro.call(call);
    return cell.owned ? analyze(expansion) : analyzeExpansion(expansion, call.cdr);
  }

  /** Analyses what the system has written around a program's {@code operands}. */
  Node analyzeExpansion(Object expansion, Object operands) {
    scope.introduce(expansion, operands);
    return analyze(expansion);
  }

  Node[] analyzeAll(Object forms) {
    List<Object> items = Lists.items(forms);
    Node[] nodes = new Node[items.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = analyze(items.get(i));
    }
    return nodes;
  }

  /** The forms in turn, with the value of the last. */
  Node sequence(Object forms) {
    Node[] steps = analyzeAll(forms);
    if (steps.length <= 1) {
      return steps.length == 0 ? Node.constant(NIL) : steps[0];
    }
    int last = steps.length - 1;
    return frame -> {
      for (int i = 0; i < last; i++) {
        steps[i].eval(frame);
      }
      return Node.value(steps[last], frame);
    };
  }

  Node variable(Symbol name) {
    if (Scope.isConstant(name)) {
      return Node.constant(name);
    }
    Slot slot = scope.find(name);
    if (slot == null) {
      Cell cell = lisp.cell(name);
      if (name.equals(T) && scope.rules.origin() != Origin.PROGRAM) {
        return Node.constant(Symbol.TRUE);
      }
      return scope.rules.isSpecial(cell)
          ? frame -> lisp.globalValueOf(cell)
          : frame -> lisp.valueOf(cell);
    }
    return new Node.Local(slot.variable(), slot.index());
  }

  Node assignment(Symbol name, Node value) {
    Slot slot = scope.find(name);
    if (slot == null) {
      Cell cell = lisp.cell(name);
      return scope.rules.isSpecial(cell)
          ? frame -> cell.assign(value.eval(frame))
          : frame -> lisp.assign(cell, value.eval(frame));
    }
    Variable variable = slot.variable();
    int index = slot.index();
    variable.markAssigned();
    return frame -> {
      Object result = Node.value(value, frame);
      if (variable.shared) {
        lisp.trail.changing((Cons) frame[index]).cdr = result;
      } else {
        frame[index] = result;
      }
      return result;
    };
  }

  /** Analyses {@code forms} with the variables in view. At run time their slots hold values. */
  Node binding(List<Slot> slots, Object forms, Function<Object, Node> analysis) {
    List<Slot> lexical = new ArrayList<>();
    List<Slot> special = new ArrayList<>();
    for (Slot slot : slots) {
      (scope.rules.isSpecial(lisp.cell(slot.variable().name)) ? special : lexical).add(slot);
    }
    lexical.forEach(scope::reveal);
    Node body = analysis.apply(forms);
    scope.hide(lexical.size());
    lexical.removeIf(slot -> !slot.variable().shared);
    return bindingSpecial(special, sharing(lexical, body));
  }

  private Node sharing(List<Slot> shared, Node body) {
    if (shared.isEmpty()) {
      return body;
    }
    Slot[] slots = shared.toArray(new Slot[0]);
    boolean[] associated = new boolean[slots.length];
    for (int i = 0; i < slots.length; i++) {
      associated[i] = scope.rules.isAssociated(slots[i].variable().name);
      lisp.cell(slots[i].variable().name).associated |= associated[i];
    }
    Stack stack = lisp.stack;
    return frame -> {
      Object outer = stack.alist;
      for (int i = 0; i < slots.length; i++) {
        Slot slot = slots[i];
        Cons pair = new Cons(slot.variable().name, frame[slot.index()]);
        frame[slot.index()] = pair;
        if (associated[i]) {
          stack.alist = new Cons(pair, stack.alist);
        }
      }
      Object value = body.eval(frame);
      stack.alist = outer;
      return value;
    };
  }

  private Node bindingSpecial(List<Slot> special, Node body) {
    if (special.isEmpty()) {
      return body;
    }
    Slot[] slots = special.toArray(new Slot[0]);
    Cell[] cells = new Cell[slots.length];
    Arrays.setAll(cells, i -> lisp.cell(slots[i].variable().name));
    Stack stack = lisp.stack;
    return frame -> {
      int outer = stack.specials();
      for (int i = 0; i < cells.length; i++) {
        stack.bindSpecial(cells[i], frame[slots[i].index()]);
      }
      Object value = body.eval(frame);
      stack.unbindSpecials(outer);
      return value;
    };
  }

  /** Makes a closure of {@code (parameters . body)}; in interpreted code it is a FUNARG. */
  Node closure(Object definition) {
    Scope inner = new Scope(scope.rules, scope);
    Origin origin = scope.rules.origin();
    Code code = new Analyzer(lisp, inner).code(definition);
    Supplier<Code> analysis = () -> code;
    int[] sources = new int[inner.captures.size()];
    Arrays.setAll(sources, i -> inner.captures.get(i).outer().index());
    return funarg(
        frame -> {
          Object[] captured = new Object[sources.length];
          for (int i = 0; i < sources.length; i++) {
            captured[i] = frame[sources[i]];
          }
          return new Closure(lisp, "", origin, captured, analysis);
        });
  }

  /** In interpreted code, ties a function to the association list of the moment. */
  Node funarg(Node function) {
    if (scope.rules.kind() == Scope.Kind.LEXICAL) {
      return function;
    }
    return frame -> lisp.funarg(lisp.procedure(function.eval(frame)), lisp.stack.alist);
  }
}
