package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sp1.lisp.Symbol;

/**
 * The paper's function descriptor: a form's name and its number of subscripts, superscripts,
 * pre-superscripts and pre-subscripts. In prefix form it is the head of a flat list of parameters,
 * scripts first, so {@code h<i;j>(x)} is {@code (H<*;*> I J X)}.
 */
public record Descriptor(String name, List<Integer> scripts) {
  public static final int PLACES = 4;

  /** Empty groups at the end do not count. */
  public Descriptor {
    int size = scripts.size();
    while (size > 0 && scripts.get(size - 1) == 0) {
      size--;
    }
    scripts = List.copyOf(scripts.subList(0, size));
  }

  public static Descriptor of(Symbol head) {
    String text = head.name();
    int open = text.indexOf('<');
    List<Integer> scripts = new ArrayList<>();
    if (open > 0) {
      for (String group : text.substring(open + 1, text.length() - 1).split(";", -1)) {
        scripts.add((group.length() + 1) / 2);
      }
    }
    return new Descriptor(open > 0 ? text.substring(0, open) : text, scripts);
  }

  Symbol head() {
    List<String> groups =
        scripts.stream().map(count -> String.join(",", Collections.nCopies(count, "*"))).toList();
    return Symbol.of(groups.isEmpty() ? name : name + "<" + String.join(";", groups) + ">");
  }
}
