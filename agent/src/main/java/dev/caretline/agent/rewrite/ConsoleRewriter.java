package dev.caretline.agent.rewrite;

import static org.objectweb.asm.Opcodes.*;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * The JDK's console opens the file descriptors for itself, and so goes round {@code System.in} and
 * {@code System.out}. This has it offer the agent each stream that it opens, in exchange for
 * another.
 */
public final class ConsoleRewriter extends ClassVisitor {
  private final String owner;
  private int streams;

  private ConsoleRewriter(ClassVisitor target, String owner) {
    super(ASM9, target);
    this.owner = owner;
  }

  /**
   * {@return the changed class}
   *
   * @throws IllegalArgumentException if the class is not built as expected
   */
  public static byte[] rewrite(byte[] original) {
    ClassReader reader = new ClassReader(original);
    ClassWriter writer = new ClassWriter(reader, 0);
    ConsoleRewriter rewriter = new ConsoleRewriter(writer, reader.getClassName());
    reader.accept(rewriter, 0);
    if (rewriter.streams != 2) {
      throw new IllegalArgumentException("it opens " + rewriter.streams + " streams, not 2");
    }
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, @Nullable String generic, String @Nullable [] thrown) {
    MethodVisitor code = super.visitMethod(access, name, type, generic, thrown);
    return name.equals("<init>") ? new Constructor(code) : code;
  }

  @Override
  public void visitEnd() {
    LinkMethod.addTo(cv);
    super.visitEnd();
  }

  private final class Constructor extends MethodVisitor {
    Constructor(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String target, String name, String type, boolean isInterface) {
      super.visitMethodInsn(opcode, target, name, type, isInterface);
      if (name.equals("<init>") && target.equals("java/io/FileInputStream")) {
        exchange("java/io/InputStream");
      } else if (name.equals("<init>") && target.equals("java/io/FileOutputStream")) {
        exchange("java/io/OutputStream");
      }
    }

    /** {@code stream = (Kind) Objects.requireNonNullElse(link(stream), stream)} */
    private void exchange(String kind) {
      streams++;
      mv.visitInsn(DUP);
      LinkMethod.call(mv, owner);
      mv.visitInsn(SWAP);
      String either = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
      mv.visitMethodInsn(INVOKESTATIC, "java/util/Objects", "requireNonNullElse", either, false);
      mv.visitTypeInsn(CHECKCAST, kind);
    }
  }
}
