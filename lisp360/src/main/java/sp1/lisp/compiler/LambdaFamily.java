package sp1.lisp.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The lambdas of one class that share a class of their own. An instance holds what was captured and
 * the member's number. It hands them to a dispatcher in the host, which may reach private methods.
 */
final class LambdaFamily {
  private static final Type OBJECT = Type.getType(Object.class);

  /** The method that a lambda stands for, and its type before erasure. */
  private record Member(Handle target, Type declared) {}

  private final List<Member> members = new ArrayList<>();
  private final String host;
  private final boolean inInterface;
  private final Type self;
  private final Type implemented;
  private final Method erased;

  /** What is captured, and then the member's number. */
  private final Type[] fields;

  private final Method factory;
  private final Method dispatcher;

  LambdaFamily(ClassReader host, int number, Type creation, String method, Type erased) {
    this.host = host.getClassName();
    this.erased = new Method(method, erased.getDescriptor());
    inInterface = (host.getAccess() & ACC_INTERFACE) != 0;
    self = Type.getObjectType(this.host + "$$Lambdas" + number);
    implemented = creation.getReturnType();
    fields = ArrayUtils.add(creation.getArgumentTypes(), Type.INT_TYPE);
    factory = new Method("lambda$create", implemented, fields);
    Type[] parameters = ArrayUtils.addAll(fields, erased.getArgumentTypes());
    dispatcher = new Method("lambda$dispatch$" + number, erased.getReturnType(), parameters);
  }

  String className() {
    return self.getInternalName();
  }

  /** Adds a member, and writes the code that makes it from the captured values on the stack. */
  void writeCreation(MethodVisitor code, Handle target, Type declared) {
    code.visitIntInsn(Opcodes.SIPUSH, members.size());
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, className(), factory.getName(), factory.getDescriptor(), false);
    members.add(new Member(target, declared));
  }

  byte[] classFile() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {implemented.getInternalName()};
    writer.visit(
        Opcodes.V17,
        ACC_FINAL | ACC_SYNTHETIC,
        className(),
        null,
        OBJECT.getInternalName(),
        interfaces);
    for (int i = 0; i < fields.length; i++) {
      writer.visitField(ACC_PRIVATE | ACC_FINAL, "f" + i, fields[i].getDescriptor(), null, null);
    }
    Method constructor = new Method("<init>", Type.VOID_TYPE, fields);
    writeConstructor(new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer));
    writeFactory(new GeneratorAdapter(ACC_STATIC, factory, null, null, writer), constructor);
    writeForwarder(new GeneratorAdapter(ACC_PUBLIC, erased, null, null, writer));
    return writer.toByteArray();
  }

  private void writeConstructor(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < fields.length; i++) {
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "f" + i, fields[i]);
    }
    code.returnValue();
    code.endMethod();
  }

  private void writeFactory(GeneratorAdapter code, Method constructor) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
    code.endMethod();
  }

  private void writeForwarder(GeneratorAdapter code) {
    for (int i = 0; i < fields.length; i++) {
      code.loadThis();
      code.getField(self, "f" + i, fields[i]);
    }
    code.loadArgs();
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, host, dispatcher.getName(), dispatcher.getDescriptor(), inInterface);
    code.returnValue();
    code.endMethod();
  }

  void writeDispatcher(ClassVisitor hostClass) {
    int access = ACC_STATIC | ACC_SYNTHETIC | (inInterface ? ACC_PUBLIC : 0);
    GeneratorAdapter code = new GeneratorAdapter(access, dispatcher, null, null, hostClass);
    if (members.size() == 1) {
      writeCall(code, members.get(0));
    } else {
      writeSwitch(code);
    }
    code.endMethod();
  }

  private void writeSwitch(GeneratorAdapter code) {
    Label[] cases = new Label[members.size()];
    Arrays.setAll(cases, i -> new Label());
    code.loadArg(fields.length - 1);
    code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    Object[] locals = Arrays.stream(dispatcher.getArgumentTypes()).map(this::inFrame).toArray();
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
      writeCall(code, members.get(i));
    }
  }

  private Object inFrame(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> type.getInternalName();
      case Type.LONG -> Opcodes.LONG;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      case Type.FLOAT -> Opcodes.FLOAT;
      default -> Opcodes.INTEGER;
    };
  }

  private void writeCall(GeneratorAdapter code, Member member) {
    Handle target = member.target();
    Type owner = Type.getObjectType(target.getOwner());
    Type[] wanted = Type.getArgumentTypes(target.getDesc());
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted = ArrayUtils.insert(0, wanted, owner);
    }
    int captured = fields.length - 1;
    code.loadArgs(0, captured);
    Type[] declared = member.declared().getArgumentTypes();
    for (int i = 0; i < declared.length; i++) {
      code.loadArg(fields.length + i);
      convert(code, erased.getArgumentTypes()[i], declared[i]);
      convert(code, declared[i], wanted[captured + i]);
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
