package sp1.web.teavm;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;
import sp1.web.Compiled;

/** Changes classes as TeaVM reads them. */
public final class Mending implements TeaVMPlugin, ClassHolderTransformer {
  static final String RINGS_INTEGER = "cc.redberry.rings.bigint.BigInteger";

  /**
   * Methods that need threads, and become ones that give false, null or nothing. Rings then
   * multiplies by Toom and Cook's method. The page preloads nothing, and has no System/360 program
   * to keep waiting.
   */
  private static final Pattern EMPTIED =
      Pattern.compile(
          String.join(
              "|",
              RINGS_INTEGER + "[.].*SchoenhageStrassen",
              "sp1.scratchpad.Preloading.awaitPending",
              "sp1.lisp.eval.Coroutine[.].*",
              "java.lang.Object.notifyAll"));

  private final List<Method> standIns =
      Arrays.stream(StandIns.class.getMethods())
          .filter(method -> method.getDeclaringClass() == StandIns.class)
          .sorted(Comparator.comparing(Method::toString))
          .toList();

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (Method standIn : standIns) {
      if (ownerOf(standIn).getName().equals(type.getName())) {
        forward(type, standIn, context);
      }
    }
    for (MethodHolder method : type.getMethods()) {
      if (EMPTIED.matcher(type.getName() + "." + method.getName()).matches()) {
        empty(method, context);
      }
      removeLocks(method);
    }
    if (type.getName().equals(RINGS_INTEGER)) {
      context.submit(serialisationField(context));
    }
    if (type.getName().equals(Compiled.class.getName())) {
      type.getMethods().stream()
          .filter(method -> method.getModifiers().remove(ElementModifier.NATIVE))
          .forEach(method -> listClasses(ProgramEmitter.create(method, context.getHierarchy())));
    }
    if (type.getName().equals("java.util.TreeMap$EntryIterator")) {
      type.getMethods().stream()
          .filter(method -> !method.getName().equals("<init>"))
          .forEach(Mending::overlookChanges);
    }
  }

  private static Class<?> ownerOf(Method standIn) {
    StandIns.StaticIn owner = standIn.getAnnotation(StandIns.StaticIn.class);
    return owner == null ? standIn.getParameterTypes()[0] : owner.value();
  }

  /** Gives the class a method that only calls the stand-in. */
  private static void forward(
      ClassHolder type, Method standIn, ClassHolderTransformerContext context) {
    int receivers = standIn.isAnnotationPresent(StandIns.StaticIn.class) ? 0 : 1;
    int count = standIn.getParameterCount();
    ValueType[] types = new ValueType[count + 1];
    ValueEmitter[] arguments = new ValueEmitter[count];
    Arrays.setAll(
        types,
        i -> ValueType.parse(i < count ? standIn.getParameterTypes()[i] : standIn.getReturnType()));
    MethodHolder method =
        new MethodHolder(
            new MethodDescriptor(
                standIn.getName(), Arrays.copyOfRange(types, receivers, count + 1)));
    method.setLevel(AccessLevel.PUBLIC);
    if (receivers == 0) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    MethodHolder old = type.getMethod(method.getDescriptor());
    if (old != null) {
      type.removeMethod(old);
    }
    type.addMethod(method);
    ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
    Arrays.setAll(arguments, i -> code.var(i + 1 - receivers, types[i]));
    code.invoke(new MethodReference(StandIns.class.getName(), standIn.getName(), types), arguments)
        .returnValue();
  }

  /** There is one thread, and for a lock TeaVM would make every caller able to wait. */
  private static void removeLocks(MethodHolder method) {
    method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
    for (Instruction instruction : instructionsOf(method)) {
      if (instruction instanceof MonitorEnterInstruction
          || instruction instanceof MonitorExitInstruction) {
        instruction.delete();
      }
    }
  }

  private static List<Instruction> instructionsOf(MethodHolder method) {
    List<Instruction> instructions = new ArrayList<>();
    if (method.getProgram() != null) {
      method.getProgram().getBasicBlocks().forEach(block -> block.forEach(instructions::add));
    }
    return instructions;
  }

  private static void empty(MethodHolder method, ClassHolderTransformerContext context) {
    ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
    if (method.getResultType() == ValueType.VOID) {
      code.exit();
    } else {
      code.defaultValue(method.getResultType()).returnValue();
    }
  }

  /** Rings makes some as it is initialised, and never uses them here. */
  private static ClassHolder serialisationField(ClassHolderTransformerContext context) {
    ClassHolder field = new ClassHolder("java.io.ObjectStreamField");
    MethodHolder constructor =
        new MethodHolder(new MethodDescriptor("<init>", String.class, Class.class, void.class));
    field.setLevel(AccessLevel.PUBLIC);
    field.addMethod(constructor);
    empty(constructor, context);
    return field;
  }

  /** Writes a comparison of the argument with the name of each compiled class. */
  private static void listClasses(ProgramEmitter code) {
    ValueEmitter wanted = code.var(1, String.class);
    for (String name : Contents.compiledClasses()) {
      code.when(
              code.constant(name)
                  .invokeVirtual("equals", boolean.class, wanted.cast(Object.class))
                  .isTrue())
          .thenDo(() -> code.initClass(name).constant(1).returnValue());
    }
    code.constant(0).returnValue();
  }

  /**
   * TeaVM counts a new value for an old key as a change of the map, and Rings puts such values as
   * it iterates. So the iterator is made to compare its own count with itself.
   */
  private static void overlookChanges(MethodHolder method) {
    for (Instruction instruction : instructionsOf(method)) {
      if (instruction instanceof GetFieldInstruction read
          && read.getField().getFieldName().equals("modCount")) {
        read.setField(new FieldReference(method.getOwnerName(), "modCount"));
        read.setInstance(method.getProgram().variableAt(0));
      }
    }
  }
}
