package sp1.lisp.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Links the lambda expressions of a class ahead of time. Java would link each at its first use, and
 * the hundreds that a conversation needs would be a third of the launch.
 */
final class Lambdas extends ClassVisitor {
  private final Map<String, LambdaFamily> families = new LinkedHashMap<>();

  private final ClassReader host;

  private Lambdas(ClassReader host, ClassVisitor next) {
    super(Opcodes.ASM9, next);
    this.host = host;
  }

  /** The class rewritten, and those that it now needs, by name. Empty if it has no lambdas. */
  static Map<String, byte[]> linkedIn(ClassReader reader) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Lambdas lambdas = new Lambdas(reader, writer);
    reader.accept(lambdas, 0);
    Map<String, byte[]> classes = new LinkedHashMap<>();
    for (LambdaFamily family : lambdas.families.values()) {
      classes.put(family.className(), family.classFile());
    }
    if (!classes.isEmpty()) {
      classes.put(reader.getClassName(), writer.toByteArray());
    }
    return classes;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String factory, Handle bootstrap, Object... arguments) {
        if (isPlainLambda(bootstrap)) {
          family(method, factory, (Type) arguments[0])
              .writeCreation(next, (Handle) arguments[1], (Type) arguments[2]);
        } else {
          super.visitInvokeDynamicInsn(method, factory, bootstrap, arguments);
        }
      }
    };
  }

  /** One that is serializable or has bridges has another bootstrap method, and is left to Java. */
  private static boolean isPlainLambda(Handle bootstrap) {
    return bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && bootstrap.getName().equals("metafactory");
  }

  /**
   * Lambdas that capture nothing come in tables, and share a class so that they load quickly. Any
   * other has its own, so that it is called quickly.
   */
  private LambdaFamily family(String method, String factory, Type erased) {
    int number = families.size();
    return families.computeIfAbsent(
        factory.startsWith("()") ? method + factory + erased : Integer.toString(number),
        key -> new LambdaFamily(host, number, Type.getMethodType(factory), method, erased));
  }

  @Override
  public void visitEnd() {
    families.values().forEach(family -> family.writeDispatcher(cv));
    super.visitEnd();
  }
}
