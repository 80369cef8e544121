package sp1.lisp.compiler;

import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Parameters;

/** Compiles the LISP files of one program into classes, which REQUIRE then loads in their place. */
public final class LispCompiler {
  private final Interpreter lisp;
  private final Linker linker;
  private final Map<String, List<Object>> files = new LinkedHashMap<>();

  /** The interpreter expands the macros, so it must have whatever functions those call. */
  public LispCompiler(Interpreter lisp) {
    this.lisp = lisp;
    linker = new Linker(lisp);
  }

  /** Takes in the text of the file that is required as {@code path}. */
  public void add(String path, String text) {
    List<Object> forms = new ArrayList<>();
    files.put(path, forms);
    Reader.readAll(text).forEach(form -> declare(path, form, forms));
  }

  /** Expands a top-level form, and makes what it defines known to all the files. */
  private void declare(String path, Object form, List<Object> forms) {
    Optional<Object> expansion = lisp.expand(form);
    String head = Lists.car(form).toString();
    if (expansion.isPresent() || head.equals("PROGN")) {
      expansion
          .map(List::of)
          .orElseGet(() -> Lists.operands(form))
          .forEach(part -> declare(path, part, forms));
      return;
    }
    forms.add(form);
    switch (head) {
      case "DEFUN" -> {
        linker.declare(path, (Symbol) nth(form, 1), Parameters.of(nth(form, 2)));
        lisp.evalAsPartOf(path, form);
      }
      case "AUTOLOAD" ->
          Lists.items(nth(nth(form, 2), 1))
              .forEach(name -> linker.declareAutoloaded((Symbol) name));
      case "DEFMACRO" -> lisp.evalAsPartOf(path, form);
      case "DEFVAR" -> {
        if (!lisp.isSpecial((Symbol) nth(form, 1))) {
          lisp.evalAsPartOf(path, Lists.list(Lists.car(form), nth(form, 1)));
        }
      }
      default -> {}
    }
  }

  /** The bytes of each file's class, under the name of that class with slashes. */
  public Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new LinkedHashMap<>();
    files.forEach((path, forms) -> classes.put(CompiledFile.className(path), compile(path, forms)));
    return classes;
  }

  private byte[] compile(String path, List<Object> forms) {
    try {
      return lisp.run(() -> ClassFile.of(Translator.translateFile(linker, path, forms)));
    } catch (LispError error) {
      throw new IllegalArgumentException(path + ".lisp: " + error.report(), error);
    }
  }
}
