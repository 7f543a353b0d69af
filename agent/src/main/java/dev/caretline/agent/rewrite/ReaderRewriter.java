package dev.caretline.agent.rewrite;

import static dev.caretline.agent.rewrite.LinkMethod.FUNCTION;
import static dev.caretline.agent.rewrite.LinkMethod.OBJECT;
import static org.objectweb.asm.Opcodes.*;

import dev.caretline.agent.launch.Agent;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Gives JLine's reader class a hook, which its constructor gets from the agent, and has a few
 * methods ask the hook first. Changing the class itself covers every way of making a reader: the
 * builder, {@code new} and a subclass. Each such method starts like this:
 *
 * <pre>{@code
 * if (hook != null) {
 *   Object[] arguments = {...};
 *   Object answer = hook.apply("readLine", arguments);
 *   if (answer != arguments) return (String) answer;
 * }
 * }</pre>
 */
public final class ReaderRewriter extends ClassVisitor {
  private static final String HOOK = "caretline$hook";
  private static final String HOOK_TYPE = "L" + FUNCTION + ";";
  private static final String STRING = "Ljava/lang/String;";

  /** What the start of a hooked method needs of the stack. */
  private static final int STACK = 7;

  private final String owner;
  private final Set<String> unhooked;

  private ReaderRewriter(ClassVisitor target, String owner, String root) {
    super(ASM9, target);
    this.owner = owner;
    String mask = "L" + root + "/reader/MaskingCallback;";
    unhooked =
        new TreeSet<>(
            List.of(
                "readLine(" + STRING + STRING + mask + STRING + ")" + STRING,
                "printAbove(" + STRING + ")V",
                "printAbove(L" + root + "/utils/AttributedString;)V",
                "callWidget(" + STRING + ")V",
                "runMacro(" + STRING + ")V",
                "getLastBinding()" + STRING,
                "redrawLine()Z",
                "redisplay(Z)V"));
  }

  /**
   * {@return the changed class}
   *
   * @throws IllegalArgumentException if the class is not built as JLine's is
   */
  public static byte[] rewrite(byte[] original) {
    ClassReader reader = new ClassReader(original);
    String root = root(reader.getClassName());
    if (!OBJECT.equals(reader.getSuperName())
        || !List.of(reader.getInterfaces()).contains(root + "/reader/LineReader")) {
      throw new IllegalArgumentException("it is not the reader of a known JLine");
    }
    ClassWriter writer = new ClassWriter(reader, 0);
    ReaderRewriter rewriter = new ReaderRewriter(writer, reader.getClassName(), root);
    reader.accept(rewriter, 0);
    if (!rewriter.unhooked.isEmpty()) {
      throw new IllegalArgumentException("it lacks " + rewriter.unhooked);
    }
    return writer.toByteArray();
  }

  /** What {@code org/jline} is called in the copy of JLine that has this reader class. */
  static String root(String readerClass) {
    return readerClass.substring(0, readerClass.length() - Agent.READER_CLASS.length());
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, @Nullable String generic, String @Nullable [] thrown) {
    MethodVisitor code = super.visitMethod(access, name, type, generic, thrown);
    if (name.equals("<init>")) {
      return new Constructor(code);
    }
    boolean hooked = (access & (ACC_STATIC | ACC_ABSTRACT)) == 0 && unhooked.remove(name + type);
    return hooked ? new Hooked(code, name, type) : code;
  }

  @Override
  public void visitEnd() {
    int access = ACC_PRIVATE | ACC_FINAL | ACC_SYNTHETIC;
    cv.visitField(access, HOOK, HOOK_TYPE, null, null).visitEnd();
    LinkMethod.addTo(cv);
    super.visitEnd();
  }

  private static class Widened extends MethodVisitor {
    Widened(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public final void visitMaxs(int stack, int locals) {
      super.visitMaxs(Math.max(stack, STACK), locals);
    }
  }

  /** Sets the hook straight after the call of the superclass's constructor, if there is one. */
  private final class Constructor extends Widened {
    private boolean chained;

    Constructor(MethodVisitor code) {
      super(code);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String target, String name, String type, boolean isInterface) {
      super.visitMethodInsn(opcode, target, name, type, isInterface);
      if (!chained && name.equals("<init>") && (target.equals(OBJECT) || target.equals(owner))) {
        chained = true;
        if (target.equals(OBJECT)) {
          mv.visitVarInsn(ALOAD, 0);
          mv.visitInsn(DUP);
          LinkMethod.call(mv, owner);
          mv.visitTypeInsn(CHECKCAST, FUNCTION);
          mv.visitFieldInsn(PUTFIELD, owner, HOOK, HOOK_TYPE);
        }
      }
    }
  }

  private final class Hooked extends Widened {
    private final String name;
    private final String type;

    Hooked(MethodVisitor code, String name, String type) {
      super(code);
      this.name = name;
      this.type = type;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Label asUsual = new Label();
      loadHook();
      mv.visitInsn(DUP);
      mv.visitJumpInsn(IFNULL, asUsual);
      mv.visitLdcInsn(name);
      loadArguments();
      mv.visitInsn(DUP_X2); // arguments, hook, name, arguments
      LinkMethod.apply(mv);
      mv.visitInsn(DUP_X1); // answer, arguments, answer
      mv.visitJumpInsn(IF_ACMPEQ, asUsual);
      returnAnswer();
      mv.visitLabel(asUsual);
      mv.visitFrame(F_SAME1, 0, null, 1, new Object[] {OBJECT});
      mv.visitInsn(POP);
    }

    private void loadHook() {
      mv.visitVarInsn(ALOAD, 0);
      mv.visitFieldInsn(GETFIELD, owner, HOOK, HOOK_TYPE);
    }

    /** The hook has no use for the one argument that is not an object, and gets null for it. */
    private void loadArguments() {
      Type[] arguments = Type.getArgumentTypes(type);
      mv.visitIntInsn(BIPUSH, arguments.length);
      mv.visitTypeInsn(ANEWARRAY, OBJECT);
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i].getSort() == Type.OBJECT) {
          mv.visitInsn(DUP);
          mv.visitIntInsn(BIPUSH, i);
          mv.visitVarInsn(ALOAD, i + 1);
          mv.visitInsn(AASTORE);
        }
      }
    }

    private void returnAnswer() {
      Type result = Type.getReturnType(type);
      if (result.getSort() == Type.OBJECT) {
        mv.visitTypeInsn(CHECKCAST, result.getInternalName());
      } else if (result.getSort() == Type.BOOLEAN) {
        mv.visitInsn(ICONST_1);
      }
      mv.visitInsn(result.getOpcode(IRETURN));
    }
  }
}
