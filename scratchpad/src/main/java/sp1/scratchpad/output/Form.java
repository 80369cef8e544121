package sp1.scratchpad.output;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Descriptor;

/** A form, with its parameters sorted into groups of scripts and arguments. */
record Form(String name, List<List<Object>> scripts, List<Object> arguments) {
  static final int SUBSCRIPT = 0;
  static final int SUPERSCRIPT = 1;
  static final int PRE_SUPERSCRIPT = 2;
  static final int PRE_SUBSCRIPT = 3;

  static Form of(Cons form) {
    Descriptor descriptor = Descriptor.of(LispError.require(Symbol.class, "A NAME", form.car));
    List<Object> parameters = Lists.operands(form);
    List<List<Object>> scripts = new ArrayList<>();
    int used = 0;
    for (int count : descriptor.scripts()) {
      scripts.add(parameters.subList(used, used + count));
      used += count;
    }
    return new Form(descriptor.name(), scripts, parameters.subList(used, parameters.size()));
  }

  List<Object> script(int place) {
    return place < scripts.size() ? scripts.get(place) : List.of();
  }
}
