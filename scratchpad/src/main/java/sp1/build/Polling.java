package sp1.build;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sp1.lisp.Attention;

/** Makes a library's class heed an interrupt, by a check before each jump backward. */
final class Polling extends MethodVisitor {
  private final Set<Label> passed = new HashSet<>();

  private Polling(MethodVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] addedTo(byte[] original) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Polling(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(original).accept(methods, 0);
    return writer.toByteArray();
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Attention.class), "heed", "()V", false);
    }
    super.visitJumpInsn(opcode, target);
  }
}
