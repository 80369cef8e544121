package sp1.lisp.compiler;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** What Maven runs on the finished jar, to make its classes quicker to load. */
public final class JarStep {
  private static final int PLACE_OF_VERSION = 6;

  private JarStep() {}

  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      Path root = jar.getPath("/");
      for (String file : Build.files(root, "", ".class")) {
        ClassReader original = new ClassReader(Files.readAllBytes(root.resolve(file)));
        boolean old = original.readUnsignedShort(PLACE_OF_VERSION) < Opcodes.V1_7;
        Build.writeClasses(root, old ? renewed(original) : Lambdas.linkedIn(original));
      }
    }
  }

  /** Java 17 leaves a class of an old format out of its archive, or archives it wrongly. */
  private static Map<String, byte[]> renewed(ClassReader original) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ClassVisitor renewing =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              String signature,
              String parent,
              String[] faces) {
            super.visit(Opcodes.V1_7, access, name, signature, parent, faces);
          }
        };
    original.accept(renewing, ClassReader.SKIP_FRAMES);
    return Map.of(original.getClassName(), writer.toByteArray());
  }
}
