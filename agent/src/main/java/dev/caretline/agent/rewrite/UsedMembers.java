package dev.caretline.agent.rewrite;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What the adapter uses of JLine. The JVM would miss a member only on reaching it, in the middle of
 * a line; this finds out beforehand, for a version that is too old or a jar that has been shrunk.
 */
final class UsedMembers {
  private final String prefix;

  /** Each is a class's name, followed by a member's name and descriptor if it is for a member. */
  private final Set<List<String>> uses = new LinkedHashSet<>();

  UsedMembers(String prefix) {
    this.prefix = prefix;
  }

  /** A visitor that passes a class on, and notes what it uses. */
  ClassVisitor noting(ClassVisitor target) {
    return new ClassVisitor(Opcodes.ASM9, target) {
      @Override
      public MethodVisitor visitMethod(
          int access,
          String name,
          String type,
          @Nullable String generic,
          String @Nullable [] thrown) {
        return new Noting(super.visitMethod(access, name, type, generic, thrown));
      }
    };
  }

  /** Throws with the names of all that is missing. */
  void verify(ClassLoader loader) throws ReflectiveOperationException {
    List<String> missing = new ArrayList<>();
    for (List<String> use : uses) {
      try {
        verify(use, loader);
      } catch (ReflectiveOperationException | TypeNotPresentException e) {
        missing.add(String.join(" ", use).substring(prefix.length()));
      }
    }
    if (!missing.isEmpty()) {
      throw new ReflectiveOperationException("it lacks " + missing);
    }
  }

  private static void verify(List<String> use, ClassLoader loader)
      throws ReflectiveOperationException {
    Class<?> owner = Class.forName(use.get(0).replace('/', '.'), false, loader);
    if (use.size() > 1 && !use.get(2).startsWith("(")) {
      var unused = owner.getField(use.get(1));
    } else if (use.size() > 1) {
      verify(owner, use.get(1), MethodType.fromMethodDescriptorString(use.get(2), loader));
    }
  }

  private static void verify(Class<?> owner, String name, MethodType type)
      throws NoSuchMethodException {
    if (name.equals("<init>")) {
      var unused = owner.getConstructor(type.parameterArray());
    } else if (owner.getMethod(name, type.parameterArray()).getReturnType() != type.returnType()) {
      throw new NoSuchMethodException(owner.getName() + "." + name + type);
    }
  }

  private final class Noting extends MethodVisitor {
    Noting(MethodVisitor code) {
      super(Opcodes.ASM9, code);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      note(type);
      super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      note(owner, name, type);
      super.visitFieldInsn(opcode, owner, name, type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      note(owner, name, type);
      super.visitMethodInsn(opcode, owner, name, type, isInterface);
    }

    private void note(String... use) {
      if (use[0].startsWith(prefix)) {
        uses.add(List.of(use));
      }
    }
  }
}
