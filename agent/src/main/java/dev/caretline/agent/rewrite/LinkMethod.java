package dev.caretline.agent.rewrite;

import static org.objectweb.asm.Opcodes.*;

import dev.caretline.agent.launch.Link;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The method by which a rewritten class calls {@link Link}. It names only classes of the JDK:
 *
 * <pre>{@code
 * private static Object caretline$link(Object subject) {
 *   try {
 *     Object link = ClassLoader.getSystemClassLoader().loadClass(LINK).getConstructor().newInstance();
 *     return ((BiFunction) link).apply(subject, MethodHandles.lookup());
 *   } catch (Throwable e) {
 *     return null;
 *   }
 * }
 * }</pre>
 */
final class LinkMethod {
  static final String OBJECT = "java/lang/Object";
  static final String FUNCTION = "java/util/function/BiFunction";

  private static final String NAME = "caretline$link";
  private static final String TYPE = "(Ljava/lang/Object;)Ljava/lang/Object;";

  private LinkMethod() {}

  /** Replaces the subject on the stack with the agent's answer. */
  static void call(MethodVisitor code, String owner) {
    code.visitMethodInsn(INVOKESTATIC, owner, NAME, TYPE, false);
  }

  /** Calls the function under two arguments on the stack. */
  static void apply(MethodVisitor code) {
    String type = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
    code.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "apply", type, true);
  }

  static void addTo(ClassVisitor target) {
    MethodVisitor code =
        target.visitMethod(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, NAME, TYPE, null, null);
    Label start = new Label();
    Label failed = new Label();
    code.visitCode();
    code.visitTryCatchBlock(start, failed, failed, "java/lang/Throwable");
    code.visitLabel(start);
    newLink(code);
    code.visitVarInsn(ALOAD, 0);
    String lookup = "()Ljava/lang/invoke/MethodHandles$Lookup;";
    code.visitMethodInsn(INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", lookup, false);
    apply(code);
    code.visitInsn(ARETURN);
    code.visitLabel(failed);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/Throwable"});
    code.visitInsn(ACONST_NULL);
    code.visitInsn(ARETURN);
    code.visitMaxs(3, 1);
    code.visitEnd();
  }

  private static void newLink(MethodVisitor code) {
    String loader = "java/lang/ClassLoader";
    String constructor = "java/lang/reflect/Constructor";
    code.visitMethodInsn(INVOKESTATIC, loader, "getSystemClassLoader", "()L" + loader + ";", false);
    code.visitLdcInsn(Link.class.getName());
    invoke(code, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;");
    code.visitInsn(ACONST_NULL);
    invoke(code, "java/lang/Class", "getConstructor", "([Ljava/lang/Class;)L" + constructor + ";");
    code.visitInsn(ACONST_NULL);
    invoke(code, constructor, "newInstance", "([Ljava/lang/Object;)Ljava/lang/Object;");
    code.visitTypeInsn(CHECKCAST, FUNCTION);
  }

  private static void invoke(MethodVisitor code, String owner, String name, String type) {
    code.visitMethodInsn(INVOKEVIRTUAL, owner, name, type, false);
  }
}
