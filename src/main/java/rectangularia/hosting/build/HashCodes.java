package rectangularia.hosting.build;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import rectangularia.support.RepeatableHashes;

/** Gives a compiled class that has no hashCode of its own one from {@link RepeatableHashes}. */
final class HashCodes extends ClassVisitor {
    private static final String FIELD = "$hash";

    private final String name;

    private HashCodes(ClassWriter writer, String name) {
        super(Opcodes.ASM9, writer);
        this.name = name;
    }

    static byte[] addTo(byte[] compiled) {
        ClassReader reader;
        try {
            reader = new ClassReader(compiled);
        } catch (IllegalArgumentException newerThanAsm) {
            return compiled;
        }
        // Serializable classes are skipped: a new method would change the default serialVersionUID, and the bot could
        // not read objects that it saved on its author's machine.
        if (!"java/lang/Object".equals(reader.getSuperName())
                || (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0
                || List.of(reader.getInterfaces()).contains("java/io/Serializable")
                || hasHashCode(reader)) {
            return compiled;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        reader.accept(new HashCodes(writer, reader.getClassName()), 0);
        return writer.toByteArray();
    }

    private static boolean hasHashCode(ClassReader reader) {
        Set<String> methods = new HashSet<>();
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] thrown) {
                        methods.add(method + descriptor);
                        return null;
                    }
                },
                ClassReader.SKIP_CODE);
        return methods.contains("hashCode()I");
    }

    @Override
    public MethodVisitor visitMethod(int access, String method, String descriptor, String signature, String[] thrown) {
        MethodVisitor code = super.visitMethod(access, method, descriptor, signature, thrown);
        return !method.equals("<init>")
                ? code
                : new MethodVisitor(Opcodes.ASM9, code) {
                    @Override
                    public void visitCode() {
                        super.visitCode();
                        visitVarInsn(Opcodes.ALOAD, 0);
                        visitMethodInsn(
                                Opcodes.INVOKESTATIC,
                                Type.getInternalName(RepeatableHashes.class),
                                "next",
                                "()I",
                                false);
                        visitFieldInsn(Opcodes.PUTFIELD, name, FIELD, "I");
                    }
                };
    }

    @Override
    public void visitEnd() {
        super.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT | Opcodes.ACC_SYNTHETIC, FIELD, "I", null, null)
                .visitEnd();
        MethodVisitor code =
                super.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "hashCode", "()I", null, null);
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, FIELD, "I");
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
        super.visitEnd();
    }
}
