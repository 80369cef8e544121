package sp1.lisp.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Literals;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Stack;

/** Writes a unit as a subclass of {@link CompiledFile}. */
final class ClassFile {
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>(String, int)");
  private static final Method RUN =
      Method.getMethod(
          "Object run(int, " + Machine.class.getName() + ", Object[], Object, Object, Object)");
  private static final int FIRST_ARGUMENT_OF_RUN = 3;

  private final Unit unit;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  private ClassFile(Unit unit) {
    this.unit = unit;
  }

  static byte[] of(Unit unit) {
    return new ClassFile(unit).bytes();
  }

  /** The tables come last, because writing the routines fills them. */
  private byte[] bytes() {
    String parent = Code.FILE.getInternalName();
    writer.visit(
        Opcodes.V17, ACC_PUBLIC | ACC_FINAL, unit.type.getInternalName(), null, parent, null);
    for (Routine routine : unit.routines) {
      method(ACC_PUBLIC | ACC_STATIC, routine.method(), code -> routine(routine, code));
    }
    method(ACC_PROTECTED, RUN, this::dispatcher);
    method(ACC_PROTECTED, Method.getMethod("String literal(int)"), this::literals);
    method(ACC_PRIVATE, CONSTRUCTOR, ClassFile::constructor);
    method(ACC_STATIC, Method.getMethod("void <clinit>()"), this::initialiser);
    return writer.toByteArray();
  }

  private void method(int access, Method method, Consumer<Code> body) {
    Code code = new Code(unit, writer, access, method);
    body.accept(code);
    code.endMethod();
  }

  private static void routine(Routine routine, Code code) {
    Label start = new Label();
    Label end = new Label();
    code.visitTryCatchBlock(start, end, end, Type.getInternalName(LispError.class));
    Symbol entry = routine.entry;
    if (entry != null) {
      code.machine();
      code.getField(Code.MACHINE, "altered", Type.BOOLEAN_TYPE);
      code.visitJumpInsn(Opcodes.IFEQ, start);
      code.askMachine("isCompiled", entry);
      code.visitJumpInsn(Opcodes.IFNE, start);
      passOn(routine, entry, code);
    }
    code.mark(start);
    count(routine, "enter", code);
    takeArguments(routine, code);
    routine.body.push(code);
    count(routine, "leave", code);
    code.returnValue();
    code.mark(end);
    placeError(routine, code);
  }

  private static void count(Routine routine, String event, Code code) {
    if (!routine.isLeaf) {
      code.machine();
      code.invoke(Stack.class, event);
    }
  }

  /** Hands the call to whatever the name means now. */
  private static void passOn(Routine routine, Symbol entry, Code code) {
    List<Expression> arguments =
        IntStream.rangeClosed(1, routine.arguments.size())
            .<Expression>mapToObj(i -> out -> out.loadArg(i))
            .toList();
    Linker.namedCall(entry, arguments).push(code);
    code.returnValue();
  }

  private static void takeArguments(Routine routine, Code code) {
    for (int i = 0; i < routine.captured.size(); i++) {
      code.loadArg(1);
      code.push(i);
      code.arrayLoad(Code.OBJECT);
      code.receive(routine.captured.get(i));
    }
    int next = routine.captured.isEmpty() ? 1 : 2;
    for (Variable argument : routine.arguments) {
      code.loadArg(next++);
      code.declare(argument);
    }
  }

  /** Throws again the error that is on the operand stack, with the routine's name in it. */
  private static void placeError(Routine routine, Code code) {
    code.file();
    code.swap();
    code.push(routine.name);
    code.invoke(CompiledFile.class, "placed");
    code.throwException();
  }

  private void dispatcher(Code code) {
    cases(code, unit.routines.size(), index -> callFromDispatcher(unit.routines.get(index), code));
  }

  private void callFromDispatcher(Routine routine, Code code) {
    code.loadArg(1);
    if (!routine.captured.isEmpty()) {
      code.loadArg(2);
    }
    int count = routine.arguments.size();
    for (int i = 0; i < count; i++) {
      if (count <= Linker.MOST_DIRECT_ARGUMENTS) {
        code.loadArg(FIRST_ARGUMENT_OF_RUN + i);
      } else {
        code.loadArg(FIRST_ARGUMENT_OF_RUN);
        code.checkCast(Type.getType(Object[].class));
        code.push(i);
        code.arrayLoad(Code.OBJECT);
      }
    }
    code.invokeStatic(unit.type, routine.method());
  }

  private void literals(Code code) {
    cases(code, unit.literals.size(), index -> code.push(unit.literals.get(index)));
  }

  /** A switch on the first argument, each case of which returns the value that it has pushed. */
  private static void cases(Code code, int count, IntConsumer value) {
    Label[] labels = IntStream.range(0, count).mapToObj(i -> new Label()).toArray(Label[]::new);
    Label none = new Label();
    if (count > 0) {
      code.loadArg(0);
      code.visitTableSwitchInsn(0, count - 1, none, labels);
    }
    for (int i = 0; i < count; i++) {
      code.mark(labels[i]);
      value.accept(i);
      code.returnValue();
    }
    code.mark(none);
    code.throwException(Type.getType(IllegalArgumentException.class), "No such index.");
  }

  private static void constructor(Code code) {
    code.loadThis();
    code.loadArgs();
    code.invokeConstructor(Code.FILE, CONSTRUCTOR);
    code.returnValue();
  }

  private void initialiser(Code code) {
    code.push(Literals.encode(Lists.from(unit.symbols())));
    code.push(unit.symbols().size());
    code.invoke(CompiledFile.class, "symbols");
    initialise(code, "SYMBOLS", Code.SYMBOLS);
    code.getStatic(Code.MACHINE, "SMALL_INTEGERS", Code.INTEGERS);
    initialise(code, "INTEGERS", Code.INTEGERS);
    code.newInstance(unit.type);
    code.dup();
    code.push(unit.path);
    code.push(unit.literals.size());
    code.invokeConstructor(unit.type, CONSTRUCTOR);
    initialise(code, "FILE", Code.FILE);
    code.push(unit.path);
    code.file();
    code.invoke(CompiledFile.class, "register");
    code.returnValue();
  }

  /** Declares a constant field, and gives it the value that is on the operand stack. */
  private void initialise(Code code, String field, Type type) {
    writer.visitField(
        ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field, type.getDescriptor(), null, null);
    code.putStatic(unit.type, field, type);
  }
}
